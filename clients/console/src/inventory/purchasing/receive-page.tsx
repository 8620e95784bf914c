import { Badge, Box, Button, Checkbox, Group, Switch, Text, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import {
  api,
  BookingForm,
  ConfirmButton,
  costLabel,
  formatUnits,
  Loaded,
  MoneyInput,
  Page,
  refuseWhileOpen,
  ScanField,
  Section,
  useBooking,
  useDraft,
  useGet,
  usePrice,
  WITHOUT_FIELDS,
} from '../../kit';
import { NoCostWarning } from '../goods/cost-field';
import { type GoodsRow, unitsOf, unitsOfItem, withRow } from '../goods/goods';
import { useGoodsScans } from '../goods/use-goods-scans';
import {
  deliveryName,
  expectedOf,
  isOverDelivery,
  missingOf,
  NO_DELIVERY,
  receiptOf,
  withEverything,
  withScan,
} from './delivery';
import { LineCards } from './line-cards';
import { isAwaited } from './order-status';

type Order = Schemas['PurchaseOrderDto'];

/** The answer to a scan must be seen from anywhere in a long order. */
const IN_VIEW = {
  position: 'sticky',
  top: 'var(--app-shell-header-height)',
  zIndex: 3,
  maxHeight: '45vh',
  overflowY: 'auto',
  marginBlock: '-0.5rem',
  paddingBlock: '0.5rem',
  background: 'var(--surface)',
} as const;

function Progress({
  order,
  line,
  rows,
}: {
  order: Order;
  line: Schemas['PurchaseLineDto'];
  rows: GoodsRow[];
}): ReactNode {
  const missing = missingOf(order, line, rows);
  return (
    <Group gap={6}>
      {line.sku} · {formatUnits(expectedOf(order, line), line.unit)} expected
      {missing < 0 && <Badge color="red">{formatUnits(-missing, line.unit)} too many</Badge>}
      {unitsOfItem(rows, line.id) > 0 && missing >= 0 && (
        <Badge color={missing ? 'yellow' : 'green'}>
          {missing ? `${formatUnits(missing, line.unit)} to go` : 'All here'}
        </Badge>
      )}
    </Group>
  );
}

function Receive({ order }: { order: Order }): ReactNode {
  const navigate = useNavigate();
  const priceOf = usePrice();
  const readGoods = useGoodsScans();
  const name = deliveryName(order);
  const orderPage = `/inventory/purchase-orders/${order.id}`;
  const [delivery, setDelivery, discard, readDelivery] = useDraft(name, NO_DELIVERY);
  const [showsCosts, setShowsCosts] = useState(false);
  const { rows } = delivery;
  const setRows = (change: (rows: GoodsRow[]) => GoodsRow[]): void =>
    setDelivery((now) => ({ ...now, rows: change(now.rows) }));
  const booking = useBooking(
    name,
    (body: Schemas['CreateReceiptDto'], idempotencyKey) =>
      api.post('/purchase-orders/{id}/receipts', { path: { id: order.id }, body, idempotencyKey }).then(discard),
    {
      form: WITHOUT_FIELDS,
      success: 'Delivery received',
      onSuccess: () => void navigate(orderPage, { replace: true }),
    },
  );

  async function take(code: string): Promise<string> {
    const scanned = await readGoods(code);
    refuseWhileOpen(name, 'This delivery');
    const counted = withScan(order, readDelivery().rows, scanned);
    setRows(() => counted.rows);
    return counted.message;
  }

  return (
    <Page
      title="Receive a delivery"
      description={`From ${order.supplierName}. Nothing is in stock until you book the delivery.`}
      back={{ to: orderPage, label: `Purchase order #${order.number}` }}
      actions={
        <>
          <ConfirmButton
            label="Start again"
            question="What you have counted is forgotten, and nothing is booked."
            success="The count starts again"
            disabled={rows.length === 0 || booking.isOpen}
            run={() => Promise.resolve(discard())}
          />
          <Button
            variant="default"
            disabled={booking.isOpen || !isAwaited(order)}
            onClick={() => setRows((all) => withEverything(order, all))}
          >
            Receive everything
          </Button>
        </>
      }
    >
      <Section>
        <Box style={IN_VIEW}>
          <ScanField name={name} description="Each scan counts one unit, or one case." onScan={take} />
        </Box>
        <BookingForm booking={booking} prepare={() => receiptOf(order, delivery)} label="Book the delivery">
          {order.lines.map((line) => (
            <LineCards
              key={line.id}
              line={line}
              label="Arrived"
              detail={<Progress order={order} line={line} rows={rows} />}
              rows={rows}
              setRows={setRows}
            >
              {(row) => (
                <>
                  {(showsCosts || line.unitCost === 0 || row.unitCost !== null) && (
                    <MoneyInput
                      label={costLabel(line.costPer, line.unit)}
                      placeholder={`As ordered: ${priceOf(line.unitCost, line.costPer, line.unit)}`}
                      value={row.unitCost}
                      onFocus={() => setShowsCosts(true)}
                      onChange={(unitCost) => setRows((all) => withRow(all, { ...row, unitCost }))}
                    />
                  )}
                  {(row.unitCost ?? line.unitCost) === 0 && <NoCostWarning />}
                </>
              )}
            </LineCards>
          ))}
          {rows.some((row) => unitsOf(row) > 0) && (
            <Switch
              label="The prices differ from the order"
              checked={showsCosts}
              onChange={({ target }) => setShowsCosts(target.checked)}
            />
          )}
          <TextInput
            label="Delivery note number"
            description="With it, nobody can book this delivery a second time."
            maw={360}
            value={delivery.reference}
            onChange={({ target }) => setDelivery((now) => ({ ...now, reference: target.value }))}
          />
          {isOverDelivery(order, rows) && (
            <Checkbox
              required
              label="Accept more than was ordered"
              description="First make sure that nobody else has booked these goods."
            />
          )}
        </BookingForm>
      </Section>
    </Page>
  );
}

export function ReceivePage(): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded query={useGet('/purchase-orders/{id}', { path: { id } })}>
      {(order) => (order.orderedAt ? <Receive key={id} order={order} /> : <Text>This order has not been placed.</Text>)}
    </Loaded>
  );
}
