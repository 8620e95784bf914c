import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { StatusBadge } from '../../kit';

export type SerialStatus = Schemas['SerialDto']['status'];

export const STATUS_LABELS: Record<SerialStatus, string> = {
  in_stock: 'In stock',
  sold: 'Sold',
  discarded: 'Returned, not restocked',
  returned_to_supplier: 'Sent back',
  written_off: 'Written off',
  reversed: 'Booked by mistake',
};

const COLOURS: Partial<Record<SerialStatus, string>> = { in_stock: 'green', sold: 'blue' };

export function SerialBadge({ status }: { status: SerialStatus }): ReactNode {
  return <StatusBadge status={status} label={STATUS_LABELS[status]} colour={COLOURS[status]} />;
}
