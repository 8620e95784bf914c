import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, ConfirmButton, DialogButton } from '../kit';
import { BookingFrame } from './booking-frame';
import { PaymentForm } from './money/payment-form';
import { RefundForm } from './money/refund-form';
import { isShort, type Order, type Payment, progressOf, refundable, returnable, shippable } from './order';
import { PrintMenu } from './print-menu';
import { CancelItemsForm } from './units/cancel-items-form';
import { ReturnForm } from './units/return-form';
import { ShipForm } from './units/ship-form';

interface ActionsProps {
  order: Order;
  payments: Payment[];
}

function UnpaidActions({ order, payments }: ActionsProps): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  if (payments.some(({ status }) => status === 'pending')) return null;
  return (
    <>
      {!isShort(order) && (
        <DialogButton label={isStaff ? 'Take payment' : 'Pay'} variant="filled">
          {(close) => <PaymentForm order={order} close={close} />}
        </DialogButton>
      )}
      {!isShort(order) && isStaff && order.customerId && (
        <DialogButton label="Put on account">
          {(close) => <PaymentForm order={order} method="account" close={close} />}
        </DialogButton>
      )}
      {isStaff && (
        <Button component={Link} to={`/orders/${order.id}/edit`} variant="default">
          Edit
        </Button>
      )}
      <ConfirmButton
        label="Cancel order"
        question="The order is closed, and its stock can be sold again."
        success="Order cancelled"
        run={() => api.post('/orders/{id}/cancellation', { path: { id: order.id }, body: {} })}
      />
    </>
  );
}

function PaidActions({ order, payments }: ActionsProps): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const isOpen = order.status === 'paid' || order.status === 'partially_fulfilled';
  const isDisputed = payments.some(({ disputes }) => disputes.some(({ status }) => status !== 'won'));
  const canShip = isOpen && !isDisputed && order.lines.some((line) => shippable(line) > 0);
  const paid = payments.find((payment) => refundable(payment) > 0);
  const framed =
    (form: (close: () => void) => ReactNode, version = progressOf(order)) =>
    (close: () => void): ReactNode => (
      <BookingFrame version={version} close={close}>
        {form}
      </BookingFrame>
    );
  return (
    <>
      {canShip && (
        <DialogButton label="Ship" title="Pack and ship" variant="filled" dialogSize="lg">
          {framed((close) => (
            <ShipForm order={order} close={close} />
          ))}
        </DialogButton>
      )}
      {order.lines.some((line) => returnable(line) > 0) && (
        <DialogButton label="Return" title="Take goods back" dialogSize="lg">
          {framed((close) => (
            <ReturnForm order={order} payment={paid} close={close} />
          ))}
        </DialogButton>
      )}
      {isManager && paid && (
        <DialogButton label="Refund" variant={order.refundDue > 0 && !canShip ? 'filled' : 'default'}>
          {framed(
            (close) => (
              <RefundForm order={order} payment={paid} close={close} />
            ),
            String(refundable(paid)),
          )}
        </DialogButton>
      )}
      {isManager && isOpen && (
        <DialogButton label="Cancel items" title="Cancel items that will not ship">
          {framed((close) => (
            <CancelItemsForm order={order} close={close} />
          ))}
        </DialogButton>
      )}
    </>
  );
}

/** The next step comes first, so that a phone shows it in the first row. */
export function OrderActions(props: ActionsProps): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  return (
    <>
      {props.order.status === 'pending' ? <UnpaidActions {...props} /> : isStaff && <PaidActions {...props} />}
      <PrintMenu order={props.order} />
    </>
  );
}
