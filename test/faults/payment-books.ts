export const OPEN_WORK = `
  SELECT id, state FROM payment_attempts WHERE state NOT IN ('captured', 'declined', 'voided')
  UNION ALL SELECT id, 'refunding' FROM refunds WHERE status = 'pending' LIMIT 10`;

const describeRefund = (id, chargeId, amount, state) => `${id} of ${chargeId}: ${amount} ${state}`;

/** Where the gateways' own books and the shop's disagree. Each list is empty when all is well. */
export async function discrepancies(shop, gateways) {
  const attempts = await shop.sql('SELECT id, order_id FROM payment_attempts');
  const orderIds = new Map(attempts.map(({ id, order_id }) => [id, order_id]));
  const paid = await shop.sql('SELECT id, total FROM orders WHERE paid_at IS NOT NULL');
  const paidTotals = new Map(paid.map(({ id, total }) => [id, Number(total)]));

  const charges = gateways
    .flatMap((gateway) => [...gateway.charges.values()])
    .map(({ id, reference, amount, state }) => ({ id, amount, state, orderId: orderIds.get(reference) }));
  const captures = charges.filter(({ state }) => state === 'captured');
  const capturesByOrder = Map.groupBy(captures, ({ orderId }) => orderId);

  const refundRows = await shop.sql(`
    SELECT r.transaction_id AS id, p.transaction_id AS charge_id, r.amount, r.status
    FROM refunds r JOIN payments p ON p.id = r.payment_id WHERE r.transaction_id IS NOT NULL OR r.status <> 'failed'`);
  const ourRefunds = new Set(refundRows.map((row) => describeRefund(row.id, row.charge_id, row.amount, row.status)));
  const theirRefunds = new Set(
    gateways
      .flatMap((gateway) => [...gateway.refunds.values()])
      .map(({ id, chargeId, amount, state }) => describeRefund(id, chargeId, amount, state)),
  );

  return {
    capturedTwice: [...capturesByOrder.values()].filter((ofOrder) => ofOrder.length > 1),
    capturedButNotPaid: captures.filter(({ orderId }) => !paidTotals.has(orderId)),
    paidButNotCaptured: [...paidTotals.keys()].filter((id) => !capturesByOrder.has(id)),
    capturedAnotherAmount: captures.filter(({ orderId, amount }) => (paidTotals.get(orderId) ?? amount) !== amount),
    holdsLeftOpen: charges.filter(({ state }) => state === 'held' || state === 'action'),
    refundsThatDiffer: [...ourRefunds.symmetricDifference(theirRefunds)],
  };
}
