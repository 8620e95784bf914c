import { Grid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { Actor, formatTime, Loaded, Page, useGet } from '../kit';
import { OrderPayments, usePayments } from './money/order-payments';
import { BACK_TO_ORDERS, type Order } from './order';
import { OrderActions } from './order-actions';
import { OrderAlerts } from './order-alerts';
import { OrderBadges } from './order-badges';
import { OrderLines } from './order-lines';
import { OrderCustomer, OrderDelivery } from './order-parties';
import { OrderReturns, OrderShipments } from './units/order-shipments';

const UNPAID_POLL_MS = 10_000;

function History({ order }: { order: Order }): ReactNode {
  const { status, channel, createdAt, actorId, editedAt, editedBy, expiresAt } = order;
  return (
    <>
      {channel === 'counter' ? 'Sold at the till' : 'Placed'} {channel === 'online' && 'online '}
      {formatTime(createdAt)}
      <Actor id={actorId} before=" by " />
      {editedAt && ` · Edited ${formatTime(editedAt)}`}
      <Actor id={editedBy} before=" by " />
      {status === 'pending' && ` · Stock is held until ${formatTime(expiresAt)}`}
    </>
  );
}

export function OrderPage(): ReactNode {
  const { id = '' } = useParams();
  const isStaff = useAuth().hasRole('employee');
  const query = useGet(
    '/orders/{id}',
    { path: { id } },
    { pollMs: (order) => order?.status === 'pending' && UNPAID_POLL_MS },
  );
  const { data } = query;
  const payments = usePayments(data);
  return (
    <Page
      title={data ? `Order #${data.number}` : 'Order'}
      back={BACK_TO_ORDERS}
      aside={data && <OrderBadges order={data} />}
      description={data && <History order={data} />}
      actions={data && payments.data && <OrderActions order={data} payments={payments.data} />}
    >
      <Loaded query={query}>
        {(order) => (
          <Grid>
            <Grid.Col span={{ base: 12, md: 8 }}>
              <Stack>
                <OrderAlerts order={order} />
                <OrderLines order={order} />
                <OrderPayments payments={payments} />
              </Stack>
            </Grid.Col>
            <Grid.Col span={{ base: 12, md: 4 }}>
              <Stack>
                {isStaff && order.customerId && <OrderCustomer id={order.customerId} />}
                <OrderDelivery order={order} />
                {order.paidAt && <OrderShipments order={order} />}
                {order.lines.some((line) => line.returnedQuantity > 0) && <OrderReturns order={order} />}
              </Stack>
            </Grid.Col>
          </Grid>
        )}
      </Loaded>
    </Page>
  );
}
