import type { Transaction } from '../../common/database/index.js';
import { SerialConflictError } from '../inventory.errors.js';
import type { Cause } from '../ledger/ledger.queries.js';
import { nameOfUnits } from '../lots/naming.js';
import { WHEREABOUTS } from './serials.queries.js';

/**
 * Explains what the constraints on lot levels would refuse, and keeps a sold unit from being sold again. That one comes
 * back only with the order that has it now, or as a trade-in.
 *
 * @throws SerialConflictError
 */
export async function checkArrivals(tx: Transaction, cause: Cause, lotIds: string[]): Promise<void> {
  if (lotIds.length === 0) return;
  const orderId = cause.referenceType === 'order' ? cause.referenceId : undefined;
  const isTradeIn = cause.reason === 'return' && !orderId;
  const taken = await tx.query(WHEREABOUTS, {
    lotIds,
    orderId,
    statuses: isTradeIn ? ['in_stock'] : ['in_stock', 'sold'],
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
