import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { StatusBadge } from '../../kit';

type Status = Schemas['PurchaseOrderDto']['status'];

export const STATUS_LABELS: Record<Status, string> = {
  draft: 'Draft',
  ordered: 'Ordered',
  partially_received: 'Partly received',
  received: 'Received',
  cancelled: 'Cancelled',
};

export function isAwaited({ status }: { status: Status }): boolean {
  return status === 'ordered' || status === 'partially_received';
}

export function OrderStatus({ status }: { status: Status }): ReactNode {
  return <StatusBadge status={status} label={STATUS_LABELS[status]} />;
}
