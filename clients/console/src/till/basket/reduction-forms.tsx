import { NumberInput, SegmentedControl, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAuth } from 'smart-shelf-sdk/react';
import { FormFooter, MoneyInput, TAKES_CODE, useAction, useMoney, useStore } from '../../kit';
import { inTillWords } from '../refusals';
import type { Till } from '../till-state';
import type { Discount } from './basket';
import { amountOf, orderOf, price } from './pricing';

interface ReductionFormProps {
  till: Till;
  locationId: string;
  onDone: () => void;
}

export function CouponForm({ till, locationId, onDone }: ReductionFormProps): ReactNode {
  const money = useMoney();
  const form = useForm({ initialValues: { code: till.basket.couponCode ?? '' } });

  async function apply(couponCode: string): Promise<void> {
    const order = orderOf({ ...till.basket, couponCode }, locationId);
    const { quote } = await price(order, till.basket.discount).catch((error: Error) => {
      throw inTillWords(error, money);
    });
    if (!quote.couponCode) throw new Error('This coupon would not lower the total, so the customer can keep it.');
    till.edit({ couponCode: quote.couponCode });
  }

  const applying = useAction(apply, { form, onSuccess: onDone });
  return (
    <form onSubmit={form.onSubmit(({ code }) => applying.mutate(code.trim()))}>
      <Stack>
        <TextInput label="Coupon code" required data-autofocus {...TAKES_CODE} {...form.getInputProps('code')} />
        <FormFooter action={applying} label="Apply" onCancel={onDone} />
      </Stack>
    </form>
  );
}

export function DiscountForm({ till, locationId, onDone }: ReductionFormProps): ReactNode {
  const money = useMoney();
  const { maxEmployeeDiscountPercent } = useStore();
  const limit = useAuth().hasRole('manager') ? 100 : maxEmployeeDiscountPercent;
  const form = useForm({ initialValues: { kind: 'percent', percent: '', amount: null as number | null } });

  async function apply({ kind, percent, amount }: typeof form.values): Promise<void> {
    const discount: Discount = kind === 'percent' ? { percent: Number(percent) } : { amount: amount ?? 0 };
    const { quote } = await price(orderOf(till.basket, locationId), null);
    const most = amountOf({ percent: limit }, quote.subtotal);
    if ('percent' in discount ? discount.percent > limit : discount.amount > most)
      throw new Error(`You can give at most ${limit}%, which is ${money(most)} here.`);
    if (quote.promotionName && amountOf(discount, quote.subtotal) <= quote.discount)
      throw new Error(`"${quote.promotionName}" saves ${money(quote.discount)} already, and only one can apply.`);
    till.edit({ discount });
  }

  const applying = useAction(apply, { form, onSuccess: onDone });
  if (limit === 0) return <Text size="sm">Only a manager can give a discount in this shop.</Text>;
  const description = limit < 100 ? `Up to ${limit}% of the basket. More needs a manager.` : 'Off the whole basket.';
  const field = { description, required: true, 'data-autofocus': true };
  return (
    <form onSubmit={form.onSubmit((values) => applying.mutate(values))}>
      <Stack>
        <SegmentedControl
          aria-label="Kind of discount"
          data={[
            { value: 'percent', label: 'Percent' },
            { value: 'amount', label: 'Amount' },
          ]}
          {...form.getInputProps('kind')}
        />
        {form.values.kind === 'percent' ? (
          <NumberInput
            label="Percent off"
            decimalScale={2}
            allowNegative={false}
            {...field}
            {...form.getInputProps('percent')}
          />
        ) : (
          <MoneyInput label="Amount off" {...field} {...form.getInputProps('amount')} />
        )}
        <FormFooter action={applying} label="Apply" onCancel={onDone} />
      </Stack>
    </form>
  );
}
