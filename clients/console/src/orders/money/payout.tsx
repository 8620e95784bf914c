import { NativeSelect, SimpleGrid, Text } from '@mantine/core';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
import { api, useMoney, useStore, useTillChoice } from '../../kit';
import type { Payment } from '../order';
import { describeTenders, type TenderType } from './tenders';

/** Empty is the way that it was paid. */
export type Way = TenderType | '';

interface Payout {
  isKnown: boolean;
  fields: ReactNode;
  bodyFor: (amount: number) => Pick<Schemas['CreateRefundDto'], 'tenders' | 'tillSessionId'>;
}

const WAYS: { value: TenderType; label: string }[] = [
  { value: 'cash', label: 'Cash' },
  { value: 'terminal', label: 'Card terminal' },
  { value: 'transfer', label: 'Bank transfer' },
  { value: 'account', label: "The customer's account" },
];

/** How a refund reaches the customer. Without a payment, nothing is being refunded. */
export function usePayout(payment: Payment | undefined, way: Way, setWay: (way: Way) => void): Payout {
  const money = useMoney();
  const { cashRounding } = useStore();
  const isManual = payment?.method === 'manual';
  const types = way ? [way] : (payment?.tenders.map(({ type }) => type) ?? []);
  const till = useTillChoice({
    applies: isManual && types.length > 0,
    isCash: types.includes('cash'),
    soldAt: payment?.tillSessionId,
  });
  if (!isManual) {
    const fields = payment && <Text size="sm">The money goes back to the card.</Text>;
    return { isKnown: true, fields, bodyFor: () => ({}) };
  }
  const paidBy = WAYS.filter(({ value }) => payment.tenders.some(({ type }) => type === value));
  const asPaid = paidBy.length > 0 ? `As paid: ${paidBy.map(({ label }) => label).join(', ')}` : 'As paid';
  const fields = (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
      <NativeSelect
        label="Pay back by"
        description={cashRounding > 1 && types.includes('cash') && `Cash is rounded to ${money(cashRounding)}.`}
        inputWrapperOrder={['label', 'input', 'description']}
        data={[{ value: '', label: asPaid }, ...WAYS.filter(({ value }) => value !== 'account' || payment.customerId)]}
        value={way}
        onChange={({ target }) => setWay(target.value as Way)}
      />
      {till.field}
    </SimpleGrid>
  );
  return {
    isKnown: till.isKnown,
    fields,
    bodyFor: (amount) => ({
      tenders: way && amount > 0 ? [{ type: way, amount }] : undefined,
      tillSessionId: till.tillSessionId,
    }),
  };
}

/** Only the server knows each unit's share of discounts, tax and earlier refunds. */
export function useRefundQuote(
  payment: Payment | undefined,
  body: Schemas['CreateRefundQuoteDto'] | undefined,
): UseQueryResult<Schemas['RefundQuoteDto']> {
  return useQuery({
    queryKey: ['refund-quote', payment?.id, body],
    queryFn: () => api.post('/payments/{id}/refund-quotes', { path: { id: payment?.id ?? '' }, body: body ?? {} }),
    enabled: Boolean(payment && body),
    gcTime: 0,
  });
}

export function newsOfRefund(refund: Schemas['RefundDto'], money: (amount: number) => string): string {
  if (refund.status === 'failed') return 'The refund failed, and is still due.';
  if (refund.status === 'pending') return `The refund of ${money(refund.amount)} is on its way.`;
  return `Refunded ${describeTenders(refund.tenders, money) || money(refund.amount)}.`;
}
