import { Anchor, NativeSelect, Radio, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'smart-shelf-sdk';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  api,
  customerName,
  FormFooter,
  Loaded,
  MoneyInput,
  useAction,
  useAll,
  useDraftForm,
  useGet,
  useMoney,
  useStore,
  useTillChoice,
} from '../../kit';
import type { OrderFormProps, Payment } from '../order';
import type { TenderType } from './tenders';

type Method = TenderType | 'card';

interface Values {
  method: Method;
  given: number | null;
  reference: string;
  paymentMethodId: string;
}

interface PaymentFormProps extends OrderFormProps {
  /** Leaves no choice of method. */
  method?: Method;
}

const METHODS: Record<Method, string> = {
  cash: 'Cash',
  terminal: 'Card terminal',
  transfer: 'Bank transfer',
  account: 'On account',
  card: 'Sandbox card',
};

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
  if (status === 'completed') return 'Payment recorded';
  return status === 'requires_action' ? 'The payment needs 3-D Secure' : 'Waiting for the gateway';
}

function Credit({ customerId, total }: { customerId: string; total: number }): ReactNode {
  const money = useMoney();
  const { data: customer } = useGet('/customers/{id}', { path: { id: customerId } });
  if (!customer) return null;
  const available = Math.max(0, (customer.creditLimit ?? 0) - customer.balance);
  return (
    <Text size="sm">
      <Anchor component={Link} to={`/customers/${customerId}`} inherit underline="always">
        {customerName(customer)}
      </Anchor>{' '}
      has {money(available)} of credit left.{' '}
      {total <= available
        ? 'The order can ship at once, and its invoice shows the amount as due.'
        : 'That is too little. A manager can raise the credit limit on their page.'}
    </Text>
  );
}

function Fields({
  order,
  method: fixed,
  close,
  gateways,
}: PaymentFormProps & { gateways: Schemas['GatewayDto'][] }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const money = useMoney();
  const coin = Math.max(1, useStore().cashRounding);
  const cashDue = Math.round(order.total / coin) * coin;
  const [hasSandbox, hasSandboxFallback] = gateways.map(({ name }) => name.startsWith('sandbox'));
  const form = useDraftForm<Values>(`payment:${order.id}:${fixed ?? 'any'}`, {
    initialValues: {
      method: fixed ?? (isStaff ? 'cash' : 'card'),
      given: null,
      reference: '',
      paymentMethodId: 'pm_ok',
    },
    validate: {
      given: (given, { method }) =>
        method === 'cash' && (given ?? cashDue) < cashDue ? `${money(cashDue)} is due` : null,
    },
  });
  const { method, given } = form.values;
  const till = useTillChoice({ applies: method === 'cash' || method === 'terminal', isCash: method === 'cash' });

  function pay({ paymentMethodId, reference }: Values): Promise<Payment> {
    const tendered = method === 'cash' ? (given ?? (cashDue || order.total)) : order.total;
    const how =
      method === 'card'
        ? { paymentMethodId, fallbackPaymentMethodId: hasSandboxFallback ? 'pm_ok' : undefined }
        : {
            method: 'manual' as const,
            reference,
            tenders: [{ type: method, amount: tendered }],
            tillSessionId: till.tillSessionId,
          };
    return api.post('/payments', { body: { orderId: order.id, amount: order.total, ...how } });
  }

  const action = useAction(pay, { form, success: newsOf, onSuccess: close });
  if (!isStaff && !hasSandbox) return <Text size="sm">Cards are not taken here. Please ask the shop how to pay.</Text>;
  const methods = Object.entries(METHODS).filter(
    ([value]) => (value !== 'card' || hasSandbox) && (value !== 'account' || order.customerId),
  );
  const due = money(method === 'cash' ? cashDue : order.total);
  const labels: Partial<Record<Method, string>> = { card: `Charge ${due}`, account: `Put ${due} on account` };
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values))}>
      <Stack>
        {isStaff && !fixed && (
          <Radio.Group label="Method" {...form.getInputProps('method')}>
            <SimpleGrid cols={2} spacing="xs" mt="xs">
              {methods.map(([value, label]) => (
                <Radio key={value} value={value} label={label} />
              ))}
            </SimpleGrid>
          </Radio.Group>
        )}
        {method === 'cash' && <MoneyInput label="Cash given" placeholder={due} {...form.getInputProps('given')} />}
        {method === 'cash' && given !== null && given > cashDue && (
          <Text fw={600}>Change: {money(given - cashDue)}</Text>
        )}
        {method === 'account' && order.customerId && <Credit customerId={order.customerId} total={order.total} />}
        {till.field}
        {method === 'card' ? (
          <NativeSelect
            label="Outcome"
            description="The sandbox moves no money."
            data={OUTCOMES}
            {...form.getInputProps('paymentMethodId')}
          />
        ) : (
          <TextInput
            label="Reference"
            description="Such as the number of a slip, a transfer or the customer's own order."
            {...form.getInputProps('reference')}
          />
        )}
        <FormFooter
          action={{ error: action.error, isPending: action.isPending || !till.isKnown }}
          form={form}
          label={labels[method] ?? `Record ${due}`}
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
