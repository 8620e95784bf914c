import { Button, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useRef } from 'react';
import { MoneyInput, useGet, useMoney, useStore } from '../../kit';
import type { Basket, Tender } from '../basket/basket';
import { isTouchScreen } from '../keyboard';
import { type Due, quickAmounts, TENDER_LABELS, totalOf } from './tendering';

/** No customer hands over a million for a small purchase, but a barcode that is typed slowly reads like that. */
const BARCODE_LIKE = 1_000_000;

/** What can still go on the customer's account, or null for one who has none. */
function useCredit({ customer, tenders }: Basket): number | null {
  const id = customer?.id ?? '';
  const current = useGet('/customers/{id}', { path: { id } }, { enabled: id !== '' }).data ?? customer;
  if (!current || (current.creditLimit === null && current.balance >= 0)) return null;
  const used = totalOf(tenders.filter(({ type }) => type === 'account'));
  return Math.max(0, (current.creditLimit ?? 0) - current.balance - used);
}

interface TenderFormProps {
  basket: Basket;
  due: Due;
  coin: number;
  onTender: (tender: Tender) => void;
}

export function TenderForm({ basket, due, coin, onTender }: TenderFormProps): ReactNode {
  const money = useMoney();
  const { currencyDigits } = useStore();
  const credit = useCredit(basket);
  const element = useRef<HTMLFormElement>(null);
  const form = useForm({ initialValues: { amount: null as number | null, reference: '' } });
  // A tender cannot be 0, so what rounds to nothing is paid with a coin that goes back as change.
  const cashDue = Math.max(due.inCash, coin);

  function problemWith({ type, amount }: Tender): string | null {
    if (amount <= 0) return 'Type an amount above zero';
    if (type === 'cash') {
      if (amount >= Math.max(BARCODE_LIKE * 10 ** currencyDigits, 100 * cashDue)) return 'That looks like a barcode';
      return amount % coin === 0 ? null : `The smallest coin is ${money(coin)}`;
    }
    if (amount > due.exactly) return `Only cash can be more than the ${money(due.exactly)} that is due`;
    return type === 'account' && amount > (credit ?? 0) ? `Only ${money(credit)} more can go on account` : null;
  }

  function take(type: Tender['type']): void {
    if (!element.current?.reportValidity()) return;
    const amount = form.values.amount ?? (type === 'cash' ? cashDue : due.exactly);
    const tender = { type, amount, reference: (type !== 'cash' && form.values.reference.trim()) || undefined };
    const problem = problemWith(tender);
    if (problem) form.setFieldError('amount', problem);
    else onTender(tender);
  }

  const others: Tender['type'][] = credit === null ? ['terminal', 'transfer'] : ['terminal', 'transfer', 'account'];
  return (
    <form ref={element} onSubmit={form.onSubmit(() => take('cash'))}>
      <Stack gap="sm">
        <div role="group" aria-label="Cash handed over">
          <Text size="sm" fw={500} mb={4}>
            Cash handed over
          </Text>
          <SimpleGrid cols={3} spacing="xs" verticalSpacing="xs">
            {quickAmounts(cashDue, currencyDigits).map((amount) => (
              <Button key={amount} size="lg" px={4} variant="light" onClick={() => onTender({ type: 'cash', amount })}>
                {money(amount)}
              </Button>
            ))}
          </SimpleGrid>
        </div>
        <MoneyInput
          label="Other amount"
          description="Left empty, it is all that is due. Less splits the payment."
          size="md"
          autoComplete="off"
          autoFocus={!isTouchScreen()}
          data-autofocus={!isTouchScreen() || undefined}
          {...form.getInputProps('amount')}
        />
        <SimpleGrid cols={2} spacing="xs" verticalSpacing="xs">
          <Button type="submit" size="lg" px={4}>
            {TENDER_LABELS.cash}
          </Button>
          {others.map((type) => (
            <Button
              key={type}
              size="lg"
              px={4}
              variant={type === 'terminal' ? 'filled' : 'default'}
              onClick={() => take(type)}
            >
              {TENDER_LABELS[type]}
            </Button>
          ))}
        </SimpleGrid>
        <Text size="sm" c="dimmed">
          Charge a card on your terminal first, then press Card.
          {credit !== null && ` Up to ${money(credit)} can go on account.`}
          {credit === null && basket.customer && ' This customer needs a credit limit to buy on account.'}
        </Text>
        <TextInput
          aria-label="Card slip or transfer number"
          placeholder="Card slip or transfer number (optional)"
          autoComplete="off"
          maxLength={200}
          // Enter means cash, which is not what someone who types a slip's number wants.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          {...form.getInputProps('reference')}
        />
      </Stack>
    </form>
  );
}
