import { expect } from '@jest/globals';
import { data } from '../support/client.js';

/** The release did not note which entries of the ledger a shipment or a receipt had made. The upgrade pairs them. */
export async function expectEarlierMistakesToBeUndone({ admin }) {
  async function reverseAll(collection, documents, body) {
    const undone = [];
    for (const { id: parentId } of await data(admin.get(`/${collection}?limit=100`))) {
      const path = `/${collection}/${parentId}/${documents}`;
      for (const { id, lines } of await data(admin.get(path))) {
        const reversalsSoFar = () =>
          data(admin.get(`/inventory/movements?reference_id=${parentId}&reason=reversal&limit=100`));
        const before = (await reversalsSoFar()).length;
        const { status } = await admin.post(`${path}/${id}/reversal`, body);
        // Some of the goods have come back or gone since.
        if (status === 409) continue;
        const entries = await reversalsSoFar();
        expect(unitsBySku(entries.slice(0, entries.length - before))).toEqual(unitsBySku(lines));
        undone.push(id);
      }
    }
    expect(undone.length).toBeGreaterThan(0);
  }
  await reverseAll('orders', 'fulfillments', {});
  await reverseAll('purchase-orders', 'receipts', { allowShort: true });
}

function unitsBySku(parts) {
  const units = {};
  for (const { sku, quantity } of parts) units[sku] = (units[sku] ?? 0) + Math.abs(quantity);
  return units;
}
