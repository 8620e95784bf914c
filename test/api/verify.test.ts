import { beforeAll, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';

const shop = useShop();
let unpaid, paid;

beforeAll(async () => {
  const mug = await shop.product({ sku: 'MUG', stock: 10 });
  [unpaid, paid] = [await shop.order(mug, 2), await shop.paidOrder(mug, 3)];
  await data(shop.admin.post(`/orders/${paid.id}/fulfillments`));
});

/** What `verify` prints while a column is one too high. */
async function findingsWithRaised(table, column) {
  await shop.sql(`UPDATE ${table} SET ${column} = ${column} + 1`);
  const { code, stdout } = await shop.run('verify');
  await shop.sql(`UPDATE ${table} SET ${column} = ${column} - 1`);
  expect(code).toBe(1);
  return stdout;
}

test('sound books pass', () => shop.expectBooksToAgree());

test('a level that differs from its ledger is named', async () => {
  const findings = await findingsWithRaised('stock_levels', 'on_hand');
  expect(findings).toContain('MUG at MAIN: the level has 8 on hand worth 0, but its ledger adds up to 7');
  expect(findings).toContain('The books disagree in 1 place.');
});

test('a reservation that differs from its order and its level is named', async () => {
  const findings = await findingsWithRaised('reservations', 'quantity');
  expect(findings).toContain(`Order ${unpaid.number} (pending) should hold 2 of MUG, but its reservation is for 3`);
  expect(findings).toContain('MUG at MAIN: the level has 2 reserved, but its reservations add up to 3');
});

test('a payment that differs from its order is named', async () => {
  expect(await findingsWithRaised('payments', 'amount')).toContain(
    `Order ${paid.number} is fulfilled with a total of 3000, but its completed payments come to 3001`,
  );
});
