import { Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../kit';
import { bodyOf, type OrderDraft } from './order-draft';
import { Totals } from './totals';

const TYPING_PAUSE_MS = 300;

/** Only the server knows the tax rates, shipping methods and promotions, so it is asked for a quote. */
export function DraftTotals({ draft }: { draft: OrderDraft }): ReactNode {
  const [settled] = useDebouncedValue(draft, TYPING_PAUSE_MS);
  const body = { ...bodyOf(settled), note: undefined };
  const { data, error } = useQuery({
    queryKey: ['quote', body],
    queryFn: () => api.post('/order-quotes', { body }),
    enabled: body.lines.length > 0,
    placeholderData: keepPreviousData,
    retry: false,
  });
  if (draft.lines.length === 0) return null;
  if (!error) return data && <Totals order={data} />;
  return (
    <Text size="sm" c="dimmed" role="status">
      There is no total yet. {error.message}
    </Text>
  );
}
