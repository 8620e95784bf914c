import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { formatNumber, StatusBadge } from '../../kit';

type Count = Schemas['CountDto'];

const LABELS: Record<Count['status'], string> = { open: 'Counting', posted: 'Finished', cancelled: 'Discarded' };

export function CountStatus({ status }: Pick<Count, 'status'>): ReactNode {
  return <StatusBadge status={status} label={LABELS[status]} />;
}

export function progressOf({ countedLines, lineCount }: Count): string {
  return `${formatNumber(countedLines)} of ${formatNumber(lineCount)} lines counted`;
}
