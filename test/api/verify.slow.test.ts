import { beforeAll, describe, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { account, cash, openTill, saleOf, tradeCustomer } from '../support/counter.js';
import { useShop } from '../support/shop.js';
import { stockroomOf } from './warehouse/stockroom.js';

const shop = useShop();
let mug, unpaid, paid;

beforeAll(async () => {
  mug = await shop.product({ sku: 'MUG', stock: 10 });
  [unpaid, paid] = [await shop.order(mug, 2), await shop.paidOrder(mug, 3)];
  await data(shop.admin.post(`/orders/${paid.id}/fulfillments`));
});

/** What `verify` prints while a column is one too high. */
async function findingsWithRaised(table, column, rows = 'true') {
  await shop.sql(`UPDATE ${table} SET ${column} = ${column} + 1 WHERE ${rows}`);
  const { code, stdout } = await shop.run('verify');
  await shop.sql(`UPDATE ${table} SET ${column} = ${column} - 1 WHERE ${rows}`);
  expect(code).toBe(1);
  return stdout;
}

test('sound books pass', () => shop.expectBooksToAgree());

test('a level that differs from its ledger is named', async () => {
  const findings = await findingsWithRaised('stock_levels', 'on_hand', `product_id = '${mug.id}'`);
  expect(findings).toContain('MUG at MAIN: the level has 8 on hand worth 0, but its ledger adds up to 7');
  expect(findings).toContain('The books disagree in 1 place.');
});

test('a reservation that differs from its order and its level is named', async () => {
  const findings = await findingsWithRaised('reservations', 'quantity');
  expect(findings).toContain(`Order ${unpaid.number} (pending) should hold 2 of MUG, but its reservation is for 3`);
  expect(findings).toContain('MUG at MAIN: the level has 2 reserved and 0 short, but its reservations add up to 3');
});

test('an order that is marked short although the stock is there is named', async () => {
  expect(await findingsWithRaised('reservations', 'short_quantity')).toContain(
    `Order ${unpaid.number} holds 2 of MUG at MAIN and lacks 1, but the good stock there gives it 3`,
  );
});

test('a payment that differs from its order is named', async () => {
  expect(await findingsWithRaised('payments', 'amount')).toContain(
    `Order ${paid.number} is fulfilled with a total of 3000, but its completed payments come to 3001`,
  );
});

test('a value that differs from its ledger is named', async () => {
  expect(await findingsWithRaised('stock_levels', 'value')).toContain(
    'MUG at MAIN: the level has 7 on hand worth 1, but its ledger adds up to 7 worth 0',
  );
});

describe('with serials and corrections', () => {
  const { serialised, purchase } = stockroomOf(shop);
  let receipt;
  beforeAll(async () => {
    const kettle = await serialised(['K1'], { sku: 'KETTLE' });
    const bought = await purchase(kettle, 2, 400);
    const mistake = await data(bought.receive({ serials: ['K2'] }));
    await data(shop.admin.post(`/purchase-orders/${mistake.purchaseOrderId}/receipts/${mistake.id}/reversal`));
    receipt = await data(bought.receive({ serials: ['K3'], unitCost: 450 }));
  });

  /** What `verify` prints while some entries of the ledger are other than they were booked. */
  async function findingsWithForged(change, undo, rows) {
    const forge = (columns) =>
      shop.sql(`ALTER TABLE stock_movements DISABLE TRIGGER ledger_is_append_only; UPDATE stock_movements SET ${columns} WHERE ${rows};
        ALTER TABLE stock_movements ENABLE TRIGGER ledger_is_append_only`);
    await forge(change);
    const { stdout } = await shop.run('verify');
    await forge(undo);
    return stdout;
  }

  test('a serial that left twice, by a reversal that is no mirror, is named', async () => {
    const findings = await findingsWithForged('quantity = -2', 'quantity = -1', "reason = 'reversal'");
    expect(findings).toContain('Serial K2 of KETTLE has moved by -2, which makes -1 units of it');
    expect(findings).toContain('books -2 worth -400, but reverses one of 1 worth 400');
  });

  test('serials of a product that tracks lots, and a delivery at another cost than its own, are named', async () => {
    const retrack = () =>
      shop.sql("UPDATE products SET tracks_lots = tracks_serials, tracks_serials = tracks_lots WHERE sku = 'KETTLE'");
    await retrack();
    const findings = await findingsWithRaised('receipt_entries', 'unit_cost', `receipt_id = '${receipt.id}'`).finally(
      retrack,
    );
    expect(findings).toContain('K1 of KETTLE at MAIN is a serial, which its product does not track');
    expect(findings).toContain('received 1 of KETTLE at 451 for 1, but booked 450');
  });
});

describe('with lots', () => {
  let order;
  beforeAll(async () => {
    const milk = await shop.product({ sku: 'MILK', tracksLots: true });
    await data(
      shop.admin.post('/inventory/movements', { sku: 'MILK', quantity: 5, reason: 'receipt', lot: { code: 'L1' } }),
    );
    order = await shop.order(milk, 2);
  });

  test('a lot that differs from its ledger and its level is named', async () => {
    const findings = await findingsWithRaised('lot_levels', 'on_hand', 'NOT is_serial');
    expect(findings).toContain('Lot L1 of MILK at MAIN has 6 on hand and 2 reserved, but its ledger has 5');
    expect(findings).toContain('MILK at MAIN: the level has 5 on hand and 2 reserved, but its lots have 6 and 2');
  });

  test('an order that counts on a recalled lot is named', async () => {
    await shop.sql('UPDATE lots SET recalled_at = now() WHERE NOT is_serial');
    const { stdout } = await shop.run('verify');
    await shop.sql('UPDATE lots SET recalled_at = NULL');
    expect(stdout).toContain(
      `Order ${order.number} holds 2 of MILK at MAIN and lacks 0, but the good stock there gives it 0`,
    );
    expect(stdout).toContain('Lot L1 of MILK at MAIN is off sale, but orders hold 2 of it');
  });

  test("a lot's reservation that differs from its order is named", async () => {
    expect(await findingsWithRaised('lot_reservations', 'quantity')).toContain(
      `Order ${order.number} holds 2 of MILK, but 3 in lots`,
    );
  });
});

describe('at the counter', () => {
  let till, customer, sale, refund, settlement;
  beforeAll(async () => {
    const post = (path, body) => data(shop.admin.post(path, body));
    const vase = await shop.product({ stock: 1 });
    [till, customer] = [await openTill(shop.admin, { name: 'Front' }), await tradeCustomer(shop, 5000)];
    const here = { tillSessionId: till.id };
    sale = await post('/sales', saleOf(vase, 1, [account(700), cash(300)], { ...here, customerId: customer.id }));
    refund = await post(`/payments/${sale.paymentId}/refunds`, { amount: 200, ...here });
    settlement = await post(`/customers/${customer.id}/settlements`, { tenders: [cash(100)], ...here });
    await post(`/till-sessions/${till.id}/closing`, { countedCash: 10_400 });
  });

  test('sound books pass', () => shop.expectBooksToAgree());

  test('tenders that differ from their payment, refund or settlement are named', async () => {
    const findings = await findingsWithRaised('tenders', 'amount');
    expect(findings).toContain(`Payment ${sale.paymentId} is for 1000, but its tenders come to 1002`);
    expect(findings).toContain(`Refund ${refund.id} is for -200, but its tenders come to -199`);
    expect(findings).toContain(`Settlement ${settlement.id} is for 100, but its tenders come to 101`);
  });

  test('a refund that paid out what was bought on account is named', async () => {
    const book = (type, amount) =>
      shop.sql('UPDATE tenders SET type = $1, amount = $2 WHERE refund_id = $3', [type, amount, refund.id]);
    await book('transfer', -301);
    const { stdout } = await shop.run('verify').finally(() => book('account', -200));
    expect(stdout).toContain(`Payment ${sale.paymentId} brought in 300 in money, but its refunds paid out 301`);
  });

  test('a closed till that differs from its books is named', async () => {
    const findings = await findingsWithRaised('till_sessions', 'expected_cash');
    expect(findings).toContain(`Till session ${till.id} (Front) closed expecting 10401, but its books come to 10400`);
    expect(findings).toContain('The books disagree in 1 place.');
  });

  test('a balance that differs from its account sales and settlements is named', async () => {
    const findings = await findingsWithRaised('customers', 'balance', `id = '${customer.id}'`);
    expect(findings).toContain(`Customer ${customer.id} has a balance of 401, but the books come to 400`);
    expect(findings).toContain('The books disagree in 1 place.');
  });
});
