import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  ConfirmButton,
  DialogButton,
  DOWNLOAD,
  formatNumber,
  formatTime,
  Loaded,
  NOTHING,
  Page,
  PagedTable,
  RowsTable,
  saveFile,
  Section,
  StatusBadge,
  useAction,
  useGet,
  useMoney,
  usePrice,
  usePage,
} from '../../kit';
import { StockLink } from '../links';
import { useLocations } from '../locations/use-locations';
import { DraftForm } from './draft-form';
import { ReceiptForm } from './receipt-form';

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
  const isAwaited = order.status === 'ordered' || order.status === 'partially_received';
  return (
    <>
      <Button variant="default" loading={printing.isPending} onClick={() => printing.mutate()}>
        PDF
      </Button>
      {isManager && (isDraft || isAwaited) && (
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
      {isAwaited && (
        <DialogButton label="Receive" title="Receive a delivery" variant="filled" dialogSize="lg">
          {(close) => <ReceiptForm order={order} close={close} />}
        </DialogButton>
      )}
    </>
  );
}

function Deliveries({ id }: { id: string }): ReactNode {
  const receipts = usePage('/purchase-orders/{id}/receipts', { path: { id } });
  return (
    <Section title="Deliveries">
      <PagedTable
        label="Deliveries"
        query={receipts}
        empty="Nothing has arrived yet."
        columns={[
          {
            header: 'When',
            cell: (receipt) => `${formatTime(receipt.createdAt)}${receipt.reversedAt ? ' (undone)' : ''}`,
          },
          { header: 'Delivery note', cell: (receipt) => receipt.reference ?? NOTHING },
          {
            header: 'Goods',
            cell: (receipt) =>
              receipt.lines.map(({ quantity, sku, lotCode }, index) => (
                <div key={index}>
                  {formatNumber(quantity)} × {sku}
                  {lotCode && `, lot ${lotCode}`}
                </div>
              )),
          },
        ]}
      />
    </Section>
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
          aside={<StatusBadge status={order.status} />}
          description={`From ${order.supplierName} to ${nameOf(order.locationId)}${order.orderedAt ? ` · ordered ${formatTime(order.orderedAt)}` : ''}`}
          back={{ to: '/inventory/purchase-orders', label: 'Purchase orders' }}
          actions={<OrderActions order={order} />}
        >
          <Section title="Lines">
            <RowsTable
              label="Lines of the order"
              rows={order.lines}
              empty="No lines."
              columns={[
                { header: 'Product', cell: (line) => <StockLink {...line} /> },
                { header: 'Supplier’s SKU', secondary: true, cell: (line) => line.supplierSku ?? NOTHING },
                { header: 'Quantity', numeric: true, cell: (line) => formatNumber(line.quantity) },
                { header: 'Received', numeric: true, cell: (line) => formatNumber(line.receivedQuantity) },
                {
                  header: 'Unit cost',
                  numeric: true,
                  secondary: true,
                  cell: (line) => priceOf(line.unitCost, line.costPer),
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
          {order.orderedAt && <Deliveries id={id} />}
        </Page>
      )}
    </Loaded>
  );
}
