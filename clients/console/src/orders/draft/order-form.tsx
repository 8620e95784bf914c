import { Alert, Grid, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  type DraftForm,
  ErrorText,
  FormFooter,
  LocationSelect,
  MoneyInput,
  Section,
  TAKES_CODE,
  useAction,
  useMoney,
  useStore,
} from '../../kit';
import type { Order } from '../order';
import { Totals } from '../totals';
import { DeliveryFields } from './delivery-fields';
import { DraftLines } from './draft-lines';
import { type OrderDraft, shortagesIn } from './order-draft';
import { type Quote, useQuote } from './use-quote';

interface OrderFormProps {
  name: string;
  form: DraftForm<OrderDraft>;
  isEdit?: boolean;
  askQuote: (draft: OrderDraft) => Promise<Quote>;
  save: (draft: OrderDraft, expectedTotal?: number) => Promise<Order>;
  /** Stands above the items. */
  children?: ReactNode;
}

function PriceFields({ form, isEdit }: Pick<OrderFormProps, 'form' | 'isEdit'>): ReactNode {
  const { hasRole } = useAuth();
  const mayDiscount = hasRole(useStore().maxEmployeeDiscountPercent > 0 ? 'employee' : 'manager');
  const placeholder = isEdit ? 'As before' : undefined;
  return (
    <SimpleGrid cols={{ base: 2, sm: 3 }} spacing="xs">
      <TextInput label="Coupon" {...TAKES_CODE} {...form.getInputProps('couponCode')} />
      {mayDiscount && <MoneyInput label="Discount" placeholder={placeholder} {...form.getInputProps('discount')} />}
      {hasRole('manager') && (
        <MoneyInput label="Shipping fee" placeholder={placeholder} {...form.getInputProps('shippingFee')} />
      )}
    </SimpleGrid>
  );
}

/** The fields of a new order and of an edit. It is saved only at the total that its button shows. */
export function OrderForm({ name, form, isEdit = false, askQuote, save, children }: OrderFormProps): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const navigate = useNavigate();
  const money = useMoney();
  const { quote, error, isBehind } = useQuote(name, form.values, askQuote);
  const action = useAction((draft: OrderDraft) => save(draft, quote?.total), {
    form,
    onSuccess: ({ id }) => void navigate(`/orders/${id}`, { replace: true }),
  });
  const submit = (draft: OrderDraft): void =>
    action.mutate(draft, {
      onError: (refusal) => form.setErrors((errors) => ({ ...errors, ...shortagesIn(refusal, draft, isEdit) })),
    });
  const label = isEdit ? 'Save order' : 'Place order';

  return (
    <form onSubmit={form.onSubmit(submit)}>
      <Stack style={{ '--surface': 'var(--page-background)' }}>
        <Grid>
          <Grid.Col span={{ base: 12, lg: 7 }}>
            <Stack>
              {children}
              <Section title="Items">
                <DraftLines name={name} form={form} quote={quote} />
                <PriceFields form={form} isEdit={isEdit} />
                {error && (
                  <Alert color="yellow" role="status" title="There is no total yet">
                    <ErrorText error={error} />
                  </Alert>
                )}
                {quote && !isBehind && form.values.couponCode.trim() && !quote.couponCode && (
                  <Text size="sm">The coupon is not used: it saves nothing, or a typed discount takes its place.</Text>
                )}
                {quote && !error && <Totals order={quote} />}
              </Section>
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, lg: 5 }}>
            <Stack>
              <DeliveryFields form={form} quote={quote} />
              <Section>
                {isStaff && (
                  <TextInput
                    type="date"
                    label="Hold unpaid until"
                    description="If it is not paid by the end of that day, its stock goes back on sale."
                    required
                    {...form.getInputProps('expiresAt')}
                  />
                )}
                {isStaff && !isEdit && <LocationSelect label="Take stock from" {...form.getInputProps('locationId')} />}
                <Textarea label="Note" description="It is printed on the invoice." {...form.getInputProps('note')} />
              </Section>
            </Stack>
          </Grid.Col>
        </Grid>
        <FormFooter
          action={{ error: action.error, isPending: action.isPending || isBehind }}
          form={form}
          label={quote && !error ? `${label} · ${money(quote.total)}` : label}
        />
      </Stack>
    </form>
  );
}
