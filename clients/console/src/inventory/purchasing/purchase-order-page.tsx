import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  Actor,
  api,
  ConfirmButton,
  DialogButton,
  DOWNLOAD,
  formatTime,
  formatUnits,
  Loaded,
  NOTHING,
  Page,
  RowsTable,
  saveFile,
  Section,
  useAction,
  useDraft,
  useGet,
  useMoney,
  usePrice,
} from '../../kit';
import { StockLink } from '../links';
import { useLocations } from '../locations/use-locations';
import { Deliveries } from './deliveries';
import { deliveryName, NO_DELIVERY } from './delivery';
import { DraftForm } from './draft-form';
import { isAwaited, OrderStatus } from './order-status';

function ReceiveLink({ order }: { order: Schemas['PurchaseOrderDto'] }): ReactNode {
  const [{ rows }] = useDraft(deliveryName(order), NO_DELIVERY);
  const isUnderWay = rows.length > 0;
  const label = isAwaited(order) ? 'Receive' : 'Receive more';
  return (
    <Button
      component={Link}
      to={`/inventory/purchase-orders/${order.id}/receive`}
      variant={isUnderWay || isAwaited(order) ? 'filled' : 'default'}
    >
      {isUnderWay ? 'Go on receiving' : label}
    </Button>
  );
}

function OrderActions({ order }: { order: Schemas['PurchaseOrderDto'] }): ReactNode {
  const isManager = useAuth().hasRole('manager');
  const path = { id: order.id };
  const printing = useAction(
    () => api.download('/purchase-orders/{id}', { ...DOWNLOAD, path, query: { format: 'pdf' } }),
    { onSuccess: saveFile },
  );
  const ordering = useAction(() => api.post('/purchase-orders/{id}/submission', { path }), {
    success: 'Ordered. Send the PDF to the supplier.',
  });
  const isDraft = order.status === 'draft';
  return (
    <>
      <Button variant="default" loading={printing.isPending} onClick={() => printing.mutate()}>
        PDF
      </Button>
      {isManager && (isDraft || isAwaited(order)) && (
        <ConfirmButton
          label="Cancel the order"
          question="What has not been received is cancelled. What has stays in stock."
          success="Purchase order cancelled"
          run={() => api.post('/purchase-orders/{id}/cancellation', { path })}
        />
      )}
      {isManager && isDraft && (
        <>
          <DialogButton label="Edit" title="Edit the draft" dialogSize="lg">
            {(close) => <DraftForm order={order} close={close} />}
          </DialogButton>
          <Button loading={ordering.isPending} onClick={() => ordering.mutate()}>
            Place the order
          </Button>
        </>
      )}
      {order.orderedAt && <ReceiveLink order={order} />}
    </>
  );
}

export function PurchaseOrderPage(): ReactNode {
  const { id = '' } = useParams();
  const money = useMoney();
  const priceOf = usePrice();
  const { nameOf } = useLocations();
  return (
    <Loaded query={useGet('/purchase-orders/{id}', { path: { id } })}>
      {(order) => (
        <Page
          title={`Purchase order #${order.number}`}
          aside={<OrderStatus status={order.status} />}
          description={
            <>
              From {order.supplierName} to {nameOf(order.locationId)}
              {order.orderedAt && ` · ordered ${formatTime(order.orderedAt)}`}
              <Actor id={order.orderedBy} before=" by " />
            </>
          }
          back={{ to: '/inventory/purchase-orders', label: 'Purchase orders' }}
          actions={<OrderActions order={order} />}
        >
          <Section title="Products">
            <RowsTable
              label="Lines of the order"
              rows={order.lines}
              empty="No lines."
              columns={[
                { header: 'Product', cell: (line) => <StockLink {...line} /> },
                { header: 'Supplier’s SKU', secondary: true, cell: (line) => line.supplierSku ?? NOTHING },
                { header: 'Ordered', numeric: true, cell: (line) => formatUnits(line.quantity, line.unit) },
                { header: 'Received', numeric: true, cell: (line) => formatUnits(line.receivedQuantity, line.unit) },
                {
                  header: 'Sent back',
                  numeric: true,
                  secondary: true,
                  cell: (line) => formatUnits(line.returnedQuantity || null, line.unit),
                },
                {
                  header: 'Cost',
                  numeric: true,
                  secondary: true,
                  cell: (line) => priceOf(line.unitCost, line.costPer, line.unit),
                },
                {
                  header: 'Amount',
                  numeric: true,
                  secondary: true,
                  cell: (line) => money(Math.round((line.unitCost * line.quantity) / line.costPer)),
                },
              ]}
            />
            <Text ta="right" fw={600} px="xs">
              Total {money(order.total)}
            </Text>
            {order.note && (
              <Text size="sm" style={{ whiteSpace: 'pre-wrap' }}>
                {order.note}
              </Text>
            )}
          </Section>
          {order.orderedAt && <Deliveries order={order} />}
        </Page>
      )}
    </Loaded>
  );
}
