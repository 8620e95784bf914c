import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  DialogButton,
  formatTime,
  PagedTable,
  RecordLink,
  Section,
  useMoney,
  usePage,
  useSearchParam,
} from '../../kit';
import { useLocations } from '../locations/use-locations';
import { DraftForm } from './draft-form';
import { OrderStatus, STATUS_LABELS } from './order-status';

const STATUSES = ['draft', 'ordered', 'partially_received', 'received', 'cancelled'] as const;

export function PurchaseOrdersTab(): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const money = useMoney();
  const { nameOf } = useLocations();
  const [wanted, setWanted] = useSearchParam('status');
  const status = STATUSES.find((known) => known === wanted);
  const orders = usePage('/purchase-orders', { query: { status: status && [status] } });
  return (
    <Section
      title="Purchase orders"
      actions={
        isManager && (
          <DialogButton label="New purchase order" variant="filled" dialogSize="lg">
            {(close) => <DraftForm close={close} />}
          </DialogButton>
        )
      }
    >
      <Select
        aria-label="Status"
        placeholder="Any status"
        w={200}
        value={status ?? null}
        onChange={setWanted}
        data={STATUSES.map((value) => ({ value, label: STATUS_LABELS[value] }))}
      />
      <PagedTable
        label="Purchase orders"
        query={orders}
        empty={status ? 'No purchase order has this status.' : 'No purchase orders yet.'}
        columns={[
          {
            header: 'Order',
            cell: (order) => (
              <RecordLink to={`/inventory/purchase-orders/${order.id}`}>
                #{order.number} {order.supplierName}
              </RecordLink>
            ),
          },
          { header: 'Status', cell: (order) => <OrderStatus status={order.status} /> },
          { header: 'Deliver to', secondary: true, cell: (order) => nameOf(order.locationId) },
          { header: 'Ordered', secondary: true, cell: (order) => formatTime(order.orderedAt) },
          { header: 'Total', numeric: true, secondary: true, cell: (order) => money(order.total) },
        ]}
      />
    </Section>
  );
}
