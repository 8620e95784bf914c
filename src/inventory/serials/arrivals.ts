import type { Transaction } from '../../common/database/index.js';
import { SerialConflictError } from '../inventory.errors.js';
import type { Reason } from '../ledger/stock-movement.entity.js';
import { nameOfUnits } from '../lots/naming.js';
import { WHEREABOUTS } from './serials.queries.js';

/** Only these say that a unit has come back. Otherwise a sold serial is a wrong scan, or still belongs to its buyer. */
const COMING_BACK: Reason[] = ['return', 'reversal'];

/**
 * Explains what the constraints on lot levels would refuse, and keeps a sold unit from being sold again.
 *
 * @throws SerialConflictError
 */
export async function checkArrivals(tx: Transaction, reason: Reason, lotIds: string[]): Promise<void> {
  if (lotIds.length === 0) return;
  const taken = await tx.query(WHEREABOUTS, {
    lotIds,
    statuses: COMING_BACK.includes(reason) ? ['in_stock'] : ['in_stock', 'sold'],
  });
  if (!taken[0]) return;
  const { sku, number, status, locationCode, orderNumber } = taken[0];
  const name = nameOfUnits({ sku, code: number, isSerial: true });
  throw new SerialConflictError(
    status === 'sold'
      ? `${name} was sold with order ${orderNumber}. Reverse that shipment, take it back on that order, or book a trade-in with the reason "return".`
      : `${name} is in stock at ${locationCode} already. If it has moved, transfer it.`,
    { details: { serials: taken.map((serial) => serial.number) } },
  );
}
