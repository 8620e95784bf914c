import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { groupBy } from '../../../src/common/group-by.js';
import { sumOf } from '../../../src/common/money.js';
import { data } from '../../support/client.js';
import { cash, openTill, terminal } from '../../support/counter.js';
import { importFile } from '../../support/imports.js';
import { describeWithShared, sharedPath } from '../../support/shared-folder.js';
import { useAuditedShop } from '../../support/shop.js';

const DAY = 'data/online-retail/2010-12-01.csv';
const [FLOAT, NOTE, COIN] = [20_000, 2000, 5];

/** The day's lines, without its credit notes and corrections. */
function soldLines() {
  return parse(readFileSync(sharedPath(DAY)), { columns: true })
    .map((row) => ({
      invoice: row.InvoiceNo,
      sku: row.StockCode.toUpperCase(),
      quantity: Number(row.Quantity),
      unitPrice: Math.round(row.UnitPrice * 100),
    }))
    .filter(({ invoice, quantity, unitPrice }) => quantity > 0 && unitPrice > 0 && !invoice.startsWith('C'));
}

/** Buyers take turns to pay in notes, by terminal, and half each way. */
function tendersFor(total, turn) {
  const byTerminal = [0, total, Math.floor(total / 2)][turn % 3];
  const notes = Math.ceil((total - byTerminal) / NOTE) * NOTE;
  return [terminal(byTerminal), cash(notes)].filter(({ amount }) => amount > 0);
}

describeWithShared(DAY)('a real day of trade', () => {
  const shop = useAuditedShop();

  test('replays as counter sales, and its till closes with no difference', async () => {
    const sold = soldLines();
    const stock = [...groupBy(sold, ({ sku }) => sku)].map(([sku, lines]) => [
      sku,
      sku,
      1,
      sumOf(lines, (line) => line.quantity),
    ]);
    await importFile(shop.admin, stringify([['sku', 'name', 'price', 'quantity'], ...stock]));
    await data(shop.admin.patch('/store', { cashRounding: COIN }));
    const till = await openTill(shop.admin, { openingCash: FLOAT });

    let drawer = FLOAT;
    for (const [turn, basket] of [...groupBy(sold, ({ invoice }) => invoice).values()].entries()) {
      const lines = basket.map(({ invoice, ...line }) => line);
      const tenders = tendersFor(
        sumOf(lines, ({ quantity, unitPrice }) => quantity * unitPrice),
        turn,
      );
      const { change } = await data(shop.admin.post('/sales', { lines, tenders, tillSessionId: till.id }));
      expect(change % COIN).toBe(0);
      drawer += sumOf(tenders, ({ type, amount }) => (type === 'cash' ? amount : 0)) - change;
    }

    const { difference, takings } = await data(
      shop.admin.post(`/till-sessions/${till.id}/closing`, { countedCash: drawer }),
    );
    expect(difference).toBe(0);
    expect(takings.map(({ type }) => type)).toEqual(['cash', 'terminal', 'rounding']);
    expect(sumOf(takings, ({ amount }) => amount)).toBe(5_896_079);
    expect(await shop.sql('SELECT FROM stock_levels WHERE on_hand > 0')).toEqual([]);
  });
});
