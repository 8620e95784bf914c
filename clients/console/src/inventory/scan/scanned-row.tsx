import { Badge, CloseButton, Group, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatUnits, useGet, useSearchParam } from '../../kit';
import { unitsOf } from '../goods/goods';
import { StockLink } from '../links';
import { StockActions } from '../stock/stock-actions';
import type { ScanRow } from './scan-list';

interface ScannedRowProps {
  row: ScanRow;
  isLocked: boolean;
  onClose: (wasBooked: boolean) => void;
  onRemove: () => void;
}

export function ScannedRow({ row, isLocked, onClose, onRemove }: ScannedRowProps): ReactNode {
  const { product, quantity, lot, serials } = row;
  const { id, displayName, sku, unit } = product;
  const [locationId = null] = useSearchParam('location');
  const { data: stock } = useGet('/products/{id}/inventory', { path: { id } });
  return (
    <Paper withBorder p="sm" role="group" aria-label={displayName} inert={isLocked}>
      <Group justify="space-between" gap="xs">
        <Group gap="xs">
          <StockLink productId={id} name={displayName} sku={lot.code ? `${sku} · lot ${lot.code}` : sku} />
          {unitsOf(row) > 0 && <Badge>{formatUnits(unitsOf(row), unit)} scanned</Badge>}
          <Text size="sm" c="dimmed">
            {formatUnits(stock?.onHand, unit)} on hand, {formatUnits(stock?.available, unit)} available
          </Text>
        </Group>
        <Group gap={6}>
          <StockActions compact product={product} start={{ quantity, lot, serials, locationId }} onClose={onClose} />
          <CloseButton aria-label={`Remove ${displayName} from the list`} onClick={onRemove} />
        </Group>
      </Group>
    </Paper>
  );
}
