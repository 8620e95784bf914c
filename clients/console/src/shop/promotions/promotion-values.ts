import { type FormRulesRecord, isNotEmpty } from '@mantine/form';
import type { Schemas } from 'smart-shelf-sdk';
import { numberOrNull, textOrNull, type Typed } from '../inputs';

export type Promotion = Schemas['PromotionDto'];

/** On the store's clock. Without a time, the whole day counts. */
interface TypedMoment {
  date: string;
  time: string;
}

export interface PromotionValues extends Pick<Promotion, 'name' | 'kind' | 'productIds' | 'categoryIds'> {
  percent: Typed;
  amount: number | null;
  code: string;
  coversAll: boolean;
  minSubtotal: number | null;
  starts: TypedMoment;
  ends: TypedMoment;
  maxUses: Typed;
  maxUsesPerCustomer: Typed;
}

export const LABELS = {
  kind: 'Offer',
  percent: 'Percentage off',
  amount: 'Amount off',
  code: 'Coupon code',
  coversAll: 'It covers everything that you sell',
  productIds: 'Products',
  categoryIds: 'Categories',
  minSubtotal: 'For orders from',
  starts: 'First day',
  ends: 'Last day',
  maxUses: 'Uses in all',
  maxUsesPerCustomer: 'Uses per customer',
};

const checkUses = (uses: Typed): string | null => (numberOrNull(uses) === 0 ? 'Type 1 or more, or nothing' : null);
const checkDate = (date: string, { time }: TypedMoment): string | null => (time && !date ? 'Choose the day' : null);

export const RULES: FormRulesRecord<PromotionValues> = {
  name: isNotEmpty('Type a name'),
  percent: (percent, { kind }) =>
    kind !== 'percent' || (Number(percent) > 0 && Number(percent) <= 100) ? null : 'Type more than 0, up to 100',
  amount: (amount, { kind }) => (kind !== 'amount' || amount ? null : 'Type an amount'),
  categoryIds: (ids, { coversAll, productIds }) =>
    coversAll || ids.length + productIds.length > 0 ? null : 'Choose a category or a product',
  starts: { date: (date, { starts }) => checkDate(date, starts) },
  ends: {
    date: (date, { starts, ends }) =>
      date && date < starts.date ? 'It cannot end before it begins' : checkDate(date, ends),
  },
  maxUses: checkUses,
  maxUsesPerCustomer: checkUses,
};

export function typedMoment(moment: string | null | undefined, timeZone: string, wholeDay = ''): TypedMoment {
  if (!moment) return { date: '', time: '' };
  const [date = '', clock = ''] = new Date(moment).toLocaleString('sv', { timeZone }).split(' ');
  return { date, time: clock === wholeDay ? '' : clock.slice(0, 5) };
}

function momentOf({ date, time }: TypedMoment): string | null {
  return date && time ? `${date}T${time}` : date || null;
}

export function valuesOf(promotion: Partial<Promotion>, timeZone: string): PromotionValues {
  const { name = '', kind = 'percent', value = null, productIds = [], categoryIds = [] } = promotion;
  return {
    name,
    kind,
    percent: (kind === 'percent' && value) || '',
    amount: kind === 'amount' ? value : null,
    code: promotion.code ?? '',
    coversAll: productIds.length + categoryIds.length === 0,
    productIds,
    categoryIds,
    minSubtotal: promotion.minSubtotal ?? null,
    starts: typedMoment(promotion.startsAt, timeZone, '00:00:00'),
    ends: typedMoment(promotion.endsAt, timeZone, '23:59:59'),
    maxUses: promotion.maxUses ?? '',
    maxUsesPerCustomer: promotion.maxUsesPerCustomer ?? '',
  };
}

export function bodyOf(values: PromotionValues): Schemas['SavePromotionDto'] {
  const { name, kind, percent, amount, coversAll, minSubtotal } = values;
  return {
    name,
    kind,
    value: { percent: Number(percent), amount, free_shipping: null }[kind],
    code: textOrNull(values.code),
    productIds: coversAll ? [] : values.productIds,
    categoryIds: coversAll ? [] : values.categoryIds,
    minSubtotal,
    startsAt: momentOf(values.starts),
    endsAt: momentOf(values.ends),
    maxUses: numberOrNull(values.maxUses),
    maxUsesPerCustomer: numberOrNull(values.maxUsesPerCustomer),
  };
}
