import { Alert, Box, Grid, SimpleGrid, Stack, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import {
  type ActionOptions,
  type Booking,
  BookingForm,
  type DraftForm,
  ErrorText,
  LocationSelect,
  MoneyInput,
  Section,
  TAKES_CODE,
  useMoney,
  useStore,
} from '../../kit';
import type { Order } from '../order';
import { Totals } from '../totals';
import { DeliveryFields } from './delivery-fields';
import { DraftLines } from './draft-lines';
import { type OrderDraft, shortagesIn } from './order-draft';
import { type Quote, useQuote } from './use-quote';

export interface PricedDraft {
  draft: OrderDraft;
  expectedTotal?: number;
}

interface OrderFormProps {
  name: string;
  form: DraftForm<OrderDraft>;
  isEdit?: boolean;
  askQuote: (draft: OrderDraft) => Promise<Quote>;
  saving: Booking<PricedDraft>;
  /** Stands above the items. */
  children?: ReactNode;
}

/** What follows the saving of an order, or its refusal. */
export function useOutcomes(form: DraftForm<OrderDraft>, isEdit = false): ActionOptions<Order> {
  const navigate = useNavigate();
  return {
    form,
    onSuccess: ({ id }) => void navigate(`/orders/${id}`, { replace: true }),
    onError: (refusal) =>
      form.setErrors((errors) => ({ ...errors, ...shortagesIn(refusal, form.getValues(), isEdit) })),
  };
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
export function OrderForm({ name, form, isEdit = false, askQuote, saving, children }: OrderFormProps): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const money = useMoney();
  const { quote, error, isBehind } = useQuote(name, form.values, askQuote);
  const expectedTotal = saving.sent ? saving.sent.expectedTotal : quote?.total;
  const label = isEdit ? 'Save order' : 'Place order';

  return (
    <Box style={{ '--surface': 'var(--page-background)' }}>
      <BookingForm
        booking={saving}
        prepare={() => ({ draft: form.values, expectedTotal })}
        form={form}
        isBusy={isBehind || saving.isSuccess}
        label={expectedTotal === undefined ? label : `${label} · ${money(expectedTotal)}`}
      >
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
      </BookingForm>
    </Box>
  );
}
