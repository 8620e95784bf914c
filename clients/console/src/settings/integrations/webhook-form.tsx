import { Checkbox, SimpleGrid, Stack, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { REQUIRED } from '../../access/fields';
import { api, FormFooter, useAction, useDraftForm } from '../../kit';
import { ShownOnce } from '../shown-once';

type Webhook = Schemas['WebhookDto'];

const EVENTS: Record<Webhook['events'][number], string> = {
  product_created: 'Product created',
  product_updated: 'Product updated',
  product_deleted: 'Product deleted',
  stock_low: 'Stock low',
  stock_changed: 'Stock changed',
  stock_count_posted: 'Stock count posted',
  purchase_order_placed: 'Purchase order placed',
  purchase_order_received: 'Purchase order received',
  purchase_receipt_reversed: 'Delivery undone',
  purchase_order_returned: 'Goods returned to a supplier',
  import_completed: 'Import completed',
  order_created: 'Order created',
  order_edited: 'Order edited',
  order_paid: 'Order paid',
  order_cancelled: 'Order cancelled',
  order_expired: 'Order expired',
  order_short: 'Order short of stock',
  order_fulfilled: 'Order shipped',
  fulfillment_updated: 'Tracking changed',
  fulfillment_reversed: 'Shipment undone',
  order_returned: 'Order returned',
  payment_completed: 'Payment completed',
  payment_failed: 'Payment failed',
  refund_completed: 'Refund completed',
  refund_failed: 'Refund failed',
  dispute_opened: 'Dispute opened',
  dispute_closed: 'Dispute closed',
  customer_erased: 'Customer erased',
};

export function describeEvents({ events }: Webhook): string {
  return events.map((event) => EVENTS[event]).join(', ') || 'All events';
}

export function SigningSecret({ secret, close }: { secret: string | null; close: () => void }): ReactNode {
  const advice = 'The receiver checks signatures with this secret. It is shown only now.';
  return <ShownOnce advice={advice} secret={secret} onDone={close} />;
}

function valuesOf(webhook: Webhook | undefined): Pick<Webhook, 'url' | 'events' | 'active'> & { description: string } {
  const { url = '', description, events = [], active = true } = webhook ?? {};
  return { url, description: description ?? '', events, active };
}

export function WebhookForm({ webhook, close }: { webhook?: Webhook; close: () => void }): ReactNode {
  const form = useDraftForm(`webhook:${webhook?.id ?? 'new'}`, { initialValues: valuesOf(webhook) });
  const save = useAction(
    async (values: typeof form.values) => {
      const body = { ...values, description: values.description.trim() || null };
      if (!webhook) return api.post('/webhooks', { body });
      const path = { id: webhook.id };
      form.refuseIfChanged(valuesOf(await api.get('/webhooks/{id}', { path })), { url: 'URL' });
      await api.patch('/webhooks/{id}', { path, body });
      return undefined;
    },
    { form, ...(webhook && { success: 'The webhook is saved.', onSuccess: close }) },
  );
  if (save.data) return <SigningSecret secret={save.data.secret} close={close} />;
  return (
    <form onSubmit={form.onSubmit((values) => save.mutate(values))}>
      <Stack>
        <TextInput label="URL" type="url" data-autofocus {...REQUIRED} {...form.getInputProps('url')} />
        <TextInput label="Description" {...form.getInputProps('description')} />
        <Checkbox.Group
          label="Events"
          description="With none chosen, it gets all but Stock changed."
          {...form.getInputProps('events')}
        >
          <SimpleGrid cols={2} spacing="xs" mt="xs">
            {Object.entries(EVENTS).map(([value, label]) => (
              <Checkbox key={value} value={value} label={label} />
            ))}
          </SimpleGrid>
        </Checkbox.Group>
        {webhook && (
          <Checkbox
            label="Active"
            description="While it is not, it misses its events."
            {...form.getInputProps('active', { type: 'checkbox' })}
          />
        )}
        <FormFooter action={save} form={form} label={webhook ? 'Save' : 'Create'} onCancel={close} />
      </Stack>
    </form>
  );
}
