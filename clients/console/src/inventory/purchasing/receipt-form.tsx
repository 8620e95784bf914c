import { Button, Group, Paper, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, checkQuantity, formatNumber, FormFooter, type Quantity, QuantityInput, useAction } from '../../kit';
import { LotFields, lotRefOf, NO_LOT } from '../lots/lot-fields';

type Order = Schemas['PurchaseOrderDto'];

interface Delivery {
  reference: string;
  lines: { line: Schemas['PurchaseLineDto']; quantity: Quantity; lot: typeof NO_LOT }[];
}

const hasArrived = ({ quantity }: Delivery['lines'][number]): boolean => Number(quantity) > 0;

export function ReceiptForm({ order, close }: { order: Order; close: () => void }): ReactNode {
  const form = useForm<Delivery>({
    initialValues: {
      reference: '',
      lines: order.lines
        .filter((line) => line.receivedQuantity < line.quantity)
        .map((line) => ({ line, quantity: line.quantity - line.receivedQuantity, lot: NO_LOT })),
    },
    validate: { lines: { quantity: (quantity) => checkQuantity(quantity || 0) } },
  });

  /** The server numbers only the lines that were sent. */
  function setErrors(errors: Record<string, string>): void {
    const rows = form.getValues().lines.flatMap((row, index) => (hasArrived(row) ? [index] : []));
    const toRow = (field: string): string => field.replace(/(?<=^lines\.)\d+/, (sent) => String(rows[Number(sent)]));
    form.setErrors(Object.fromEntries(Object.entries(errors).map(([field, message]) => [toRow(field), message])));
  }

  const action = useAction(
    async ({ reference, lines }: Delivery) => {
      const arrived = lines
        .filter(hasArrived)
        .map(({ line, quantity, lot }) => ({ lineId: line.id, quantity: Number(quantity), lot: lotRefOf(lot) }));
      if (arrived.length === 0) throw new Error('Type a quantity for what has arrived.');
      return api.post('/purchase-orders/{id}/receipts', {
        path: { id: order.id },
        body: { reference: reference.trim() || null, lines: arrived },
      });
    },
    { form: { getValues: form.getValues, setErrors }, success: 'Delivery received', onSuccess: close },
  );

  return (
    <form onSubmit={form.onSubmit((delivery) => action.mutate(delivery))}>
      <Stack>
        <TextInput
          label="Delivery note number"
          description="Each can be booked once."
          data-autofocus
          {...form.getInputProps('reference')}
        />
        {form.values.lines.map((row, index) => (
          <Paper key={index} withBorder p="sm" role="group" aria-label={row.line.name}>
            <Stack gap="xs">
              <Group justify="space-between" align="flex-start" wrap="nowrap">
                <div>
                  <Text size="sm" fw={500}>
                    {row.line.name}
                  </Text>
                  <Text size="xs" c="dimmed">
                    {row.line.sku} · {formatNumber(row.line.quantity - row.line.receivedQuantity)} to come
                  </Text>
                </div>
                <QuantityInput aria-label="Arrived" w={110} {...form.getInputProps(`lines.${index}.quantity`)} />
              </Group>
              {row.line.tracksLots && (
                <>
                  <LotFields
                    productId={row.line.productId}
                    required={hasArrived(row)}
                    code={form.getInputProps(`lines.${index}.lot.code`)}
                    expiresOn={form.getInputProps(`lines.${index}.lot.expiresOn`)}
                  />
                  <Button
                    variant="default"
                    size="xs"
                    mr="auto"
                    onClick={() =>
                      form.insertListItem('lines', { line: row.line, quantity: '', lot: NO_LOT }, index + 1)
                    }
                  >
                    Another lot
                  </Button>
                </>
              )}
            </Stack>
          </Paper>
        ))}
        <FormFooter action={action} label="Book the delivery" onCancel={close} />
      </Stack>
    </form>
  );
}
