import { useQuery } from '@tanstack/react-query';
import type { SmartShelfError } from 'smart-shelf-sdk';
import { api, isVerdict, queryClient } from '../../kit';
import type { Attempt } from '../basket/basket';
import type { Till } from '../till-state';

const RESEND_MS = 3000;
/** The server knows a key for 48 hours. Any later, it would take the same request for a new sale. */
const RESEND_FOR_MS = 47 * 3_600_000;

export interface Refusal {
  error: SmartShelfError;
  attempt: Attempt;
}

export function isTooOld({ sentAt }: Attempt): boolean {
  return Date.now() - Date.parse(sentAt) > RESEND_FOR_MS;
}

/** Sends the basket's attempt until the shop has answered it, also after a reload. Gives why the last try failed. */
export function useSending(till: Till, onRefusal: (refusal: Refusal) => void): Error | null {
  const { attempt, tenders } = till.basket;

  async function send(sent: Attempt): Promise<void> {
    try {
      till.finish(sent.key, await api.post('/sales', { body: sent.body, idempotencyKey: sent.key }));
    } catch (error) {
      // An answer that was erased with its customer is that of a sale which exists.
      if (!isVerdict(error) || error.code === 'IDEMPOTENCY_ANSWER_ERASED') throw error;
      const lacksCredit = error.code === 'CREDIT_LIMIT_EXCEEDED';
      till.reopen(sent.key, { tenders: tenders.filter(({ type }) => !lacksCredit || type !== 'account') });
      onRefusal({ error, attempt: sent });
    }
    void queryClient.invalidateQueries();
  }

  return useQuery({
    queryKey: ['sale', attempt?.key],
    queryFn: async () => {
      if (attempt && !isTooOld(attempt)) await send(attempt);
      return null;
    },
    enabled: attempt !== null,
    staleTime: 'static',
    gcTime: 0,
    retry: true,
    retryDelay: RESEND_MS,
  }).failureReason;
}
