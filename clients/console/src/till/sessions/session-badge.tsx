import type { ReactNode } from 'react';
import { StatusBadge, useMoney } from '../../kit';
import { describeDifference, type Session } from './session';

export function SessionBadge({ session: { status, difference } }: { session: Session }): ReactNode {
  const money = useMoney();
  if (difference === null) return <StatusBadge status={status} />;
  const label = describeDifference(difference, money);
  return <StatusBadge status={status} label={label} colour={difference === 0 ? 'green' : 'red'} />;
}
