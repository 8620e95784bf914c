import { Badge, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { Actor, DialogButton, Empty, formatTime, Loaded, Problem, Section, useAll } from '../../kit';
import { DeliveredGoods } from './delivered-goods';
import { keptOf, ReturnForm } from './return-form';
import { UndoDelivery } from './undo-delivery';

interface EntryProps {
  title: string;
  entry: Schemas['ReceiptDto'] | Schemas['SupplierReturnDto'];
  action?: ReactNode;
  children?: ReactNode;
}

function Entry({ title, entry, action, children }: EntryProps): ReactNode {
  return (
    <Paper withBorder p="sm" role="group" aria-label={title}>
      <Group justify="space-between" align="flex-start" wrap="nowrap">
        <Stack gap={2} miw={0}>
          <Text size="sm" fw={600}>
            {title}
          </Text>
          <DeliveredGoods {...entry} />
          <Text size="xs" c="dimmed">
            {formatTime(entry.createdAt)}
            <Actor id={entry.actorId} before=" by " />
          </Text>
          {children}
        </Stack>
        {action}
      </Group>
    </Paper>
  );
}

function Delivery({ delivery }: { delivery: Schemas['ReceiptDto'] }): ReactNode {
  const { reference, reversedAt, reversedBy } = delivery;
  const undo = (
    <DialogButton label="Undo" title="Undo the delivery" size="xs" flex="none">
      {(close) => <UndoDelivery delivery={delivery} close={close} />}
    </DialogButton>
  );
  return (
    <Entry
      title={reference ? `Delivery ${reference}` : 'Delivery'}
      entry={delivery}
      action={reversedAt ? <Badge color="gray">Undone</Badge> : undo}
    >
      {reversedAt && (
        <Text size="xs" c="dimmed">
          Undone {formatTime(reversedAt)}
          <Actor id={reversedBy} before=" by " />
        </Text>
      )}
    </Entry>
  );
}

export function Deliveries({ order }: { order: Schemas['PurchaseOrderDto'] }): ReactNode {
  const path = { id: order.id };
  const deliveries = useAll('/purchase-orders/{id}/receipts', { path });
  const returns = useAll('/purchase-orders/{id}/returns', { path });
  return (
    <Section
      title="Deliveries"
      actions={
        order.lines.some((line) => line.receivedQuantity > 0) && (
          <DialogButton
            label="Return to the supplier"
            dialogSize="lg"
            disabled={order.lines.every((line) => keptOf(line) === 0)}
          >
            {(close) => <ReturnForm order={order} close={close} />}
          </DialogButton>
        )
      }
    >
      {returns.data?.map((entry) => (
        <Entry key={entry.id} title={entry.note ? `Sent back: ${entry.note}` : 'Sent back'} entry={entry} />
      ))}
      <Problem error={returns.error} onRetry={returns.refetch} />
      <Loaded query={deliveries}>
        {(all) =>
          all.length === 0 ? (
            <Empty>Nothing has arrived yet.</Empty>
          ) : (
            all.map((delivery) => <Delivery key={delivery.id} delivery={delivery} />)
          )
        }
      </Loaded>
    </Section>
  );
}
