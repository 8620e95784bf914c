import type { Transaction } from '../../common/database/index.js';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { type HeldTill, HOLD_TILL } from './till-sessions.queries.js';

/**
 * Keeps a till open until the transaction ends. Whatever books money to a till calls this first.
 *
 * @throws NotFoundError, InvalidStateError
 */
export async function holdTill(tx: Transaction, id: string, field = 'tillSessionId'): Promise<HeldTill> {
  const [till] = await tx.query(HOLD_TILL, { id });
  if (!till) throw new NotFoundError('The till session', field);
  if (till.closedAt)
    throw new InvalidStateError(`That session of "${till.name}" is closed. Open a new one.`, { field });
  return till;
}
