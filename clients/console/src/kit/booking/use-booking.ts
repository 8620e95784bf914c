import { SmartShelfError } from 'smart-shelf-sdk';
import { type ActionOptions, useAction } from '../actions';
import { draftKey, readDraft } from '../drafts/draft-store';
import { newId, useDraft } from '../drafts/use-draft';

/** This is well within the 48 hours for which the server knows a key. */
const REPEATABLE_MS = 24 * 3_600_000;

const VERDICTS = [400, 402, 404, 409, 412, 413, 422];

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
  /** That request, as it was sent. */
  sent?: Request;
  isPending: boolean;
  isSuccess: boolean;
  error: Error | null;
}

/** Whether the shop itself has refused a request. A proxy's answer or a closed door says nothing of an earlier try. */
export function isVerdict(error: unknown): error is SmartShelfError {
  if (!(error instanceof SmartShelfError) || error.retryable) return false;
  const { status = 500, code, field } = error;
  return code !== `HTTP_${status}` && (VERDICTS.includes(status) || (status === 403 && field !== undefined));
}

export function useIsBookingOpen(name: string): boolean {
  const [open] = useDraft<unknown>(`booking:${name}`, null);
  return open !== null;
}

/**
 * Keeps a request with its idempotency key until the server has answered it. The SDK alone would not do: it knows a
 * repeat only in the same tab and with the same body, and what was booked unseen changes what a form sends.
 */
export function useBooking<Request, Result>(
  name: string,
  send: (request: Request, idempotencyKey: string, isRepeat: boolean) => Promise<Result>,
  options: ActionOptions<Result>,
): Booking<Request> {
  const [open, setOpen, settle, readOpen] = useDraft<Sent<Request> | null>(`booking:${name}`, null);
  const { mutate, isPending, isSuccess, error } = useAction(async (prepare: () => Request) => {
    const earlier = readOpen();
    const sent = earlier ?? { request: prepare(), key: newId(), at: Date.now() };
    setOpen(sent);
    try {
      if (Date.now() - sent.at > REPEATABLE_MS)
        throw new Error('This was sent over a day ago. Check whether it was booked before you book it again.');
      const result = await send(sent.request, sent.key, earlier !== null);
      settle();
      return result;
    } catch (failure) {
      if (!(failure instanceof SmartShelfError) || isVerdict(failure)) settle();
      throw failure;
    }
  }, options);
  return { book: mutate, isOpen: open !== null, sent: open?.request, isPending, isSuccess, error };
}

/** For a booking whose errors its footer shows, and that has no fields to put them at. */
export const WITHOUT_FIELDS = { getValues: () => ({}), setErrors: () => undefined };

/** What is being booked must stay as it was sent. */
export function refuseWhileOpen(name: string, what: string): void {
  if (readDraft(draftKey(`booking:${name}`)))
    throw new Error(`${what} may have been booked already. Finish that first.`);
}
