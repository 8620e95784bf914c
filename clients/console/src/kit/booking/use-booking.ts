import { SmartShelfError } from 'smart-shelf-sdk';
import { useAction } from '../actions';
import { draftKey, readDraft } from '../drafts/draft-store';
import { newId, useDraft } from '../drafts/use-draft';

/** This is well within the 48 hours for which the server knows a key. */
const REPEATABLE_MS = 24 * 3_600_000;

/** Only these say that nothing was booked. A 401 or a 429 tells nothing of an earlier try. */
const REFUSALS = [400, 404, 409, 422];

interface Sent<Request> {
  request: Request;
  key: string;
  at: number;
}

export interface Booking<Request> {
  /** `prepare` may throw to refuse. It is not asked while a request is open, as that one is sent again. */
  book: (prepare: () => Request) => void;
  /** Whether a request was sent, and its outcome is not known yet. */
  isOpen: boolean;
  isPending: boolean;
  error: Error | null;
}

function leavesDoubt(error: unknown): boolean {
  return error instanceof SmartShelfError && (error.retryable || !REFUSALS.includes(error.status ?? 0));
}

/**
 * Keeps a request with its idempotency key until the server has answered it. The SDK alone would not do: it knows a
 * repeat only in the same tab and with the same body, and stock that was booked unseen changes what a form sends.
 */
export function useBooking<Request>(
  name: string,
  send: (request: Request, idempotencyKey: string) => Promise<unknown>,
  options: Parameters<typeof useAction>[1],
): Booking<Request> {
  const [open, setOpen, settle, readOpen] = useDraft<Sent<Request> | null>(`booking:${name}`, null);
  const { mutate, isPending, error } = useAction(async (prepare: () => Request) => {
    const sent = readOpen() ?? { request: prepare(), key: newId(), at: Date.now() };
    setOpen(sent);
    try {
      if (Date.now() - sent.at > REPEATABLE_MS)
        throw new Error('This was sent over a day ago. Look for it in the stock history before you book it again.');
      await send(sent.request, sent.key);
      settle();
    } catch (failure) {
      if (!leavesDoubt(failure)) settle();
      throw failure;
    }
  }, options);
  return { book: mutate, isOpen: open !== null, isPending, error };
}

/** For a booking whose errors its footer shows, and that has no fields to put them at. */
export const WITHOUT_FIELDS = { getValues: () => ({}), setErrors: () => undefined };

/** What is being booked must stay as it was sent. */
export function refuseWhileOpen(name: string, what: string): void {
  if (readDraft(draftKey(`booking:${name}`)))
    throw new Error(`${what} may have been booked already. Finish that first.`);
}
