import { ActionIcon, Group, Text } from '@mantine/core';
import { IconMinus, IconPlus, IconTrash } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { DialogButton, formatNumber, QuantityInput, useGet, useMoney, usePrice } from '../../kit';
import { focusScanField } from '../keyboard';
import type { Till } from '../till-state';
import { needsAmount, lacksSerial, type Line, quantityProblem, withLineChanged, withoutLine } from './basket';
import { LineForm } from './line-form';

interface BasketLineProps {
  line: Line;
  /** Of its product, in the whole basket. */
  units: number;
  unitPrice: number;
  locationId: string;
  canChangePrice: boolean;
  edit: Till['edit'];
}

/** Warns while there is still time to look, which is before a card is charged. */
function StockWarning({ line: { product, lot }, units, locationId }: BasketLineProps): ReactNode {
  const { data } = useGet('/products/{id}/inventory', { path: { id: product.id } }, { enabled: product.tracksStock });
  const here = data?.locations.find((location) => location.locationId === locationId);
  const available = Math.max(0, here?.available ?? 0);
  if (!data || units <= available) return null;
  const advice = product.tracksLots && !lot ? 'To sell it, type its lot under Edit.' : 'You can still sell it.';
  return (
    <Text size="xs" c="var(--mantine-color-yellow-light-color)">
      Stock shows {available > 0 ? `only ${formatNumber(available)}` : 'none'}.{' '}
      {here?.reserved ? `Orders hold ${formatNumber(here.reserved)}, which cannot be sold.` : advice}
    </Text>
  );
}

function LineQuantity({ line, edit }: BasketLineProps): ReactNode {
  const { product, quantity } = line;
  const set = (next: Line['quantity']): void => edit((basket) => withLineChanged(basket, line.id, { quantity: next }));
  const isWeighed = needsAmount(product);
  const input = (
    <QuantityInput
      aria-label={isWeighed ? `Amount in ${product.unit}` : 'Quantity'}
      data-quantity
      w={isWeighed ? 132 : 56}
      styles={{ input: { textAlign: 'center', paddingInline: 4 } }}
      rightSection={isWeighed && <Text size="sm">{product.unit}</Text>}
      autoFocus={quantity === ''}
      value={quantity}
      error={quantityProblem(line) !== null}
      onChange={set}
      onKeyDown={({ key }) => key === 'Enter' && focusScanField()}
    />
  );
  if (isWeighed) return input;
  const count = Number(quantity);
  return (
    <>
      <ActionIcon
        variant="default"
        size={34}
        aria-label="One fewer"
        disabled={count <= 1}
        onClick={() => set(count - 1)}
      >
        <IconMinus size={16} aria-hidden />
      </ActionIcon>
      {input}
      <ActionIcon variant="default" size={34} aria-label="One more" onClick={() => set(count + 1)}>
        <IconPlus size={16} aria-hidden />
      </ActionIcon>
    </>
  );
}

/** Were each scan to draw every line again, a long basket would fall behind the scanner. */
export const BasketLine = memo(function BasketLine(props: BasketLineProps): ReactNode {
  const { line, unitPrice, locationId, canChangePrice, edit } = props;
  const money = useMoney();
  const price = usePrice();
  const { product, lot, serial } = line;
  const problem = lacksSerial(line) ? 'Scan its serial number, or type it under Edit' : quantityProblem(line);
  const detail = [price(unitPrice, product.pricePer, product.unit), lot && `Lot ${lot.code}`, serial];
  const total = quantityProblem(line) ? null : Math.round((Number(line.quantity) * unitPrice) / product.pricePer);
  return (
    <li className="till-line" aria-label={product.displayName}>
      <Group justify="space-between" wrap="nowrap" gap="xs" fw={600}>
        <Text truncate inherit>
          {product.displayName}
        </Text>
        <span>{money(total)}</span>
      </Group>
      <Group gap={4} wrap="nowrap">
        <Text size="sm" c="dimmed" flex={1} truncate>
          {detail.filter(Boolean).join(' · ')}
        </Text>
        {(canChangePrice || product.tracksLots || product.tracksSerials) && (
          <DialogButton label="Edit" title={product.displayName} variant="subtle" px="xs">
            {(close) => <LineForm line={line} locationId={locationId} canChangePrice={canChangePrice} onDone={close} />}
          </DialogButton>
        )}
        {!product.tracksSerials && <LineQuantity {...props} />}
        <ActionIcon
          variant="subtle"
          color="gray"
          size={34}
          aria-label="Remove"
          // The next line moves under the pointer, where the second half of a double click would remove it too.
          onClick={({ detail: clicks }) => clicks < 2 && edit((basket) => withoutLine(basket, line.id))}
        >
          <IconTrash size={18} aria-hidden />
        </ActionIcon>
      </Group>
      {problem && (
        <Text size="xs" c="var(--mantine-color-error)">
          {problem}
        </Text>
      )}
      <StockWarning {...props} />
    </li>
  );
});
