import { Alert } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { SmartShelfError } from 'smart-shelf-sdk';
import { newId, useDraft } from '../kit';
import type { Order } from './order';

/** Only these say that nothing was booked. A 401 or a 429 tells nothing of an earlier try. */
const REFUSALS = [400, 403, 404, 409, 422];

type Book = <Result>(send: (idempotencyKey: string) => Promise<Result>) => Promise<Result>;

/**
 * Gives every try at one step the same idempotency key, until the server has answered. The SDK alone knows a repeat by
 * its body, and so could not tell a second return of one mug from the first, whose answer was lost.
 */
export function useBookOnce(step: string, { id, updatedAt }: Order): Book {
  const [openKey, keep, settle] = useDraft<string | null>(`order-key:${id}:${updatedAt}:${step}`, null);
  return async (send) => {
    const key = openKey ?? newId();
    keep(key);
    try {
      const result = await send(key);
      settle();
      return result;
    } catch (error) {
      if (error instanceof SmartShelfError && !error.retryable && REFUSALS.includes(error.status ?? 0)) settle();
      throw error;
    }
  };
}

interface BookingFrameProps {
  version: string;
  close: () => void;
  children: (close: () => void) => ReactNode;
}

/**
 * Starts its form again when the order moves on beneath it, since what was typed may be booked by then. Once the form
 * is done it takes no more input, as the second half of a double click can land on a dialog that is fading out.
 */
export function BookingFrame({ version, close, children }: BookingFrameProps): ReactNode {
  const [first] = useState(version);
  const [isDone, setIsDone] = useState(false);
  function finish(): void {
    setIsDone(true);
    close();
  }
  return (
    <div key={version} inert={isDone}>
      {version !== first && !isDone && (
        <Alert color="yellow" mb="md">
          The order has just changed: your last try went through, or a colleague was quicker. Check it before you go on.
        </Alert>
      )}
      {children(finish)}
    </div>
  );
}
