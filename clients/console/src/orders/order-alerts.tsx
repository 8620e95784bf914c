import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { describeUnits, useMoney } from '../kit';
import type { Order } from './order';

/** Tells staff what is wrong with an order, and what they can do about it. */
export function OrderAlerts({ order }: { order: Order }): ReactNode {
  const { hasRole } = useAuth();
  const money = useMoney();
  if (!hasRole('employee')) return null;
  const missing = order.lines.flatMap((line) =>
    line.shortQuantity > 0 ? describeUnits(line.shortQuantity, line) : [],
  );
  return (
    <>
      {missing.length > 0 && (
        <Alert color="yellow" title={`Missing: ${missing.join(', ')}`}>
          Stock that it held was lost, has expired or was recalled. It gets the next that comes in.{' '}
          {order.status === 'pending'
            ? 'It cannot be paid until then, unless you edit it to leave that out.'
            : 'To stop waiting, a manager can cancel those items and refund them.'}
        </Alert>
      )}
      {order.refundDue > 0 && (
        <Alert color="yellow" title={`The customer is owed ${money(order.refundDue)}`}>
          That is for returned or cancelled items.{' '}
          {hasRole('manager') ? 'Choose Refund to pay it back.' : 'Ask a manager to refund it.'}
        </Alert>
      )}
    </>
  );
}
