import { Badge, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { StatusBadge } from '../kit';
import { isShort, type Order, STATUS_LABELS } from './order';

export function OrderBadges({ order }: { order: Order }): ReactNode {
  const { status, channel, total, refundDue, refundedAmount } = order;
  const isSold = channel === 'counter' && status === 'fulfilled';
  return (
    <Group gap={4}>
      <StatusBadge status={status} label={isSold ? 'Sold' : STATUS_LABELS[status]} />
      {isShort(order) && <Badge color="red">Short of stock</Badge>}
      {refundDue > 0 && <Badge color="red">Refund due</Badge>}
      {refundDue === 0 && refundedAmount > 0 && (
        <Badge color="gray">{refundedAmount === total ? 'Refunded' : 'Partly refunded'}</Badge>
      )}
    </Group>
  );
}
