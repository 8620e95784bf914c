import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { Schemas } from 'smart-shelf-sdk';
import { completeLines, type OrderDraft } from './order-draft';

const TYPING_PAUSE_MS = 300;

export type Quote = Schemas['OrderQuoteDto'];

export interface Quoting {
  quote?: Quote;
  error: Error | null;
  /** The figures are still those of an earlier state of the draft. */
  isBehind: boolean;
}

/** Only the server knows the prices, tax rates, shipping methods and promotions. */
export function useQuote(name: string, draft: OrderDraft, ask: (draft: OrderDraft) => Promise<Quote>): Quoting {
  const text = JSON.stringify({ ...draft, note: '', expiresAt: '' });
  const [settled] = useDebouncedValue(text, TYPING_PAUSE_MS);
  const asked = JSON.parse(settled) as OrderDraft;
  const enabled = completeLines(asked).length > 0;
  const { data, error, isPending, isPlaceholderData } = useQuery({
    queryKey: ['quote', name, settled],
    queryFn: () => ask(asked),
    enabled,
    placeholderData: keepPreviousData,
  });
  if (completeLines(draft).length === 0) return { error: null, isBehind: false };
  return { quote: enabled ? data : undefined, error, isBehind: text !== settled || isPending || isPlaceholderData };
}
