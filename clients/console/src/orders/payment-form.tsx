import { NativeSelect, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import { api, FormFooter, Loaded, useAction, useAll, useMoney } from '../kit';
import type { Order, Payment } from './order';

const OUTCOMES = [
  { value: 'pm_ok', label: 'Succeeds' },
  { value: 'pm_declined', label: 'Is declined' },
  { value: 'pm_insufficient_funds', label: 'Has insufficient funds' },
  { value: 'pm_expired_card', label: 'Has an expired card' },
  { value: 'pm_requires_action', label: 'Needs 3-D Secure' },
  { value: 'pm_capture_timeout', label: 'Stays pending for a while' },
  { value: 'pm_gateway_down', label: 'Meets a gateway outage' },
];

export function newsOf({ status }: Payment): string {
  if (status === 'completed') return 'Payment completed';
  return status === 'requires_action' ? 'The payment needs 3-D Secure' : 'Waiting for the gateway';
}

interface PaymentFormProps {
  order: Order;
  close: () => void;
}

function Fields({ order, close, gateways }: PaymentFormProps & { gateways: Schemas['GatewayDto'][] }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const money = useMoney();
  const [hasSandbox, hasSandboxFallback] = gateways.map(({ name }) => name.startsWith('sandbox'));
  const form = useForm<{ method: Payment['method']; paymentMethodId: string; reference: string }>({
    initialValues: { method: isStaff ? 'manual' : 'card', paymentMethodId: 'pm_ok', reference: '' },
  });
  const action = useAction(
    ({ method, paymentMethodId, reference }: typeof form.values) => {
      const card = { paymentMethodId, fallbackPaymentMethodId: hasSandboxFallback ? 'pm_ok' : undefined };
      return api.post('/payments', {
        body: { orderId: order.id, method, ...(method === 'card' ? card : { reference }) },
      });
    },
    { form, success: newsOf, onSuccess: close },
  );
  if (!isStaff && !hasSandbox) return <Text size="sm">Cards are not taken here. Please ask the shop how to pay.</Text>;
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        {isStaff && hasSandbox && (
          <Radio.Group label="Method" {...form.getInputProps('method')}>
            <Stack gap="xs" mt="xs">
              <Radio value="manual" label="Cash or bank transfer" />
              <Radio value="card" label="Sandbox card" />
            </Stack>
          </Radio.Group>
        )}
        {form.values.method === 'manual' ? (
          <TextInput
            label="Reference"
            description="Such as the number of a receipt or a transfer."
            data-autofocus
            {...form.getInputProps('reference')}
          />
        ) : (
          <NativeSelect
            label="Outcome"
            description="The sandbox moves no money."
            data={OUTCOMES}
            {...form.getInputProps('paymentMethodId')}
          />
        )}
        <FormFooter
          action={action}
          label={`${form.values.method === 'manual' ? 'Record' : 'Charge'} ${money(order.total)}`}
          onCancel={close}
        />
      </Stack>
    </form>
  );
}

export function PaymentForm(props: PaymentFormProps): ReactNode {
  return (
    <Loaded query={useAll('/payment-gateways', {})}>{(gateways) => <Fields {...props} gateways={gateways} />}</Loaded>
  );
}
