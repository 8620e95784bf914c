import { Badge, Button, CloseButton, Group, Paper, Text } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  findProduct,
  formatNumber,
  LocationSelect,
  ScanField,
  type Scanned,
  Section,
  useAction,
  useGet,
} from '../../kit';
import { StockLink } from '../links';
import { StockActions } from '../stock/stock-actions';

interface Tally {
  product: Schemas['ProductDto'];
  /** Scanned units that have not been booked. */
  scans: number;
}

interface RowProps extends Tally {
  locationId: string | null;
  isBusy: boolean;
  onClose: (wasBooked: boolean) => void;
  onRemove: () => void;
}

function ScannedRow({ product, scans, locationId, isBusy, onClose, onRemove }: RowProps): ReactNode {
  const { data: stock } = useGet('/products/{id}/inventory', { path: { id: product.id } });
  return (
    <Paper withBorder p="sm" role="group" aria-label={product.displayName} inert={isBusy}>
      <Group justify="space-between" gap="xs">
        <Group>
          <StockLink productId={product.id} name={product.displayName} sku={product.sku} />
          {scans > 0 && <Badge>{formatNumber(scans)} scanned</Badge>}
          <Text size="sm" c="dimmed">
            {formatNumber(stock?.onHand)} on hand, {formatNumber(stock?.available)} available
            {product.tracksLots && '. Needs a lot.'}
          </Text>
        </Group>
        <Group gap={6}>
          <StockActions compact product={product} start={{ quantity: scans || '', locationId }} onClose={onClose} />
          <CloseButton aria-label={`Remove ${product.displayName} from the list`} onClick={onRemove} />
        </Group>
      </Group>
    </Paper>
  );
}

/** Scans add up by product, and book nothing until the user says what they mean. */
export function Scanner(): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [tallies, setTallies] = useState<Tally[]>([]);
  const [locationId, setLocationId] = useState<string | null>(null);
  const beReady = (): void => field.current?.focus();

  function add({ product, quantity }: Scanned): string {
    setTallies((all) => [
      { product, scans: (all.find((tally) => tally.product.id === product.id)?.scans ?? 0) + quantity },
      ...all.filter((tally) => tally.product.id !== product.id),
    ]);
    return `Scanned ${product.displayName}`;
  }

  /** Subtracts, because more scans may have come in meanwhile. */
  function settle({ product, scans }: Tally): void {
    setTallies((all) =>
      all.map((tally) => (tally.product.id === product.id ? { product, scans: tally.scans - scans } : tally)),
    );
  }

  const receivable = tallies.filter(({ product, scans }) => scans > 0 && !product.tracksLots);
  const receiving = useAction(
    async (batch: Tally[]) => {
      for (const tally of batch) {
        await api.post('/inventory/movements', {
          body: {
            productId: tally.product.id,
            quantity: tally.scans,
            reason: 'receipt',
            locationId: locationId ?? undefined,
          },
        });
        settle(tally);
      }
    },
    { success: 'Received the scanned units' },
  );

  return (
    <Section>
      <ScanField
        ref={field}
        description="Scan each unit, or scan once and choose an action."
        name="stock"
        onScan={async (code) => add(await findProduct(code))}
      />
      {tallies.map((tally) => (
        <ScannedRow
          key={tally.product.id}
          {...tally}
          locationId={locationId}
          isBusy={receiving.isPending}
          onClose={(wasBooked) => {
            if (wasBooked) settle(tally);
            beReady();
          }}
          onRemove={() => {
            setTallies((all) => all.filter(({ product }) => product.id !== tally.product.id));
            beReady();
          }}
        />
      ))}
      {receivable.length > 0 && (
        <Group justify="flex-end" gap="xs">
          <LocationSelect
            label={undefined}
            aria-label="Receive at"
            w={160}
            value={locationId}
            onChange={setLocationId}
          />
          <Button
            loading={receiving.isPending}
            onClick={() => {
              receiving.mutate(receivable);
              beReady();
            }}
          >
            Receive {formatNumber(receivable.reduce((sum, { scans }) => sum + scans, 0))} scanned
          </Button>
        </Group>
      )}
    </Section>
  );
}
