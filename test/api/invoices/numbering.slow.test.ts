import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { data } from '../../support/client.js';
import { download } from '../../support/downloads.js';
import { untilBlocked } from '../../support/locks.js';
import { useAuditedShop } from '../../support/shop.js';
import { eventually, times } from '../../support/wait.js';
import { booksOf } from './books.js';

const shop = useAuditedShop();
const { sell, refund, documentsOf, untilRelayed, whileIssuingWaits } = booksOf(shop);
const MUGS = { lines: [{ sku: 'MUG', quantity: 2 }], tax: 400 };

beforeAll(() => shop.product({ sku: 'MUG', stock: 1000 }));

test('two replicas that sell, refund and print at once leave no gap and issue nothing twice', async () => {
  const replica = await shop.addReplica();
  const staff = [shop.admin, shop.admin.at(replica)];
  const orders = await times(40, async (index) => {
    const [here, there] = index % 2 ? staff : staff.toReversed();
    const order = await sell(MUGS, here);
    await Promise.all([
      refund(order, { amount: 120 }, there),
      index % 10 === 0 && download(here.get(`/orders/${order.id}/invoice`)),
    ]);
    return order;
  });
  await untilRelayed();
  await replica.kill();
  for (const order of orders)
    expect(await documentsOf(order, 2)).toMatchObject([{ kind: 'invoice' }, { kind: 'credit_note' }]);
  for (const kind of ['invoice', 'credit_note']) {
    const documents = await data(shop.admin.get(`/invoices?kind=${kind}&order=asc&limit=100`));
    expect(documents.map(({ sequence }) => sequence)).toEqual(documents.map((_document, index) => index + 1));
  }
});

test('after a kill between payment and invoice the books agree, and the next start issues and mails it once', async () => {
  const customer = await shop.user();
  const order = await whileIssuingWaits(async () => {
    const sold = await sell({ ...MUGS, customerId: customer.user.id });
    await refund(sold, { amount: 120 });
    await untilBlocked(shop, 1);
    await shop.server.kill();
    return sold;
  });
  expect(await shop.sql('SELECT FROM invoices WHERE order_id = $1', [order.id])).toEqual([]);
  await shop.expectBooksToAgree();

  await shop.server.start();
  const [invoice] = await documentsOf(order, 2);
  const pdf = (await download(customer.get(`/invoices/${invoice.id}?format=pdf`))).body;
  const folder = join(shop.settings.DATA_DIR, 'mail');
  await eventually(async () => {
    const mails = await Promise.all(readdirSync(folder).map((file) => simpleParser(readFileSync(join(folder, file)))));
    expect(mails.filter(({ subject }) => subject === `Your receipt for order ${order.number}`)).toMatchObject([
      { text: expect.stringContaining('2 x Enamel mug'), attachments: [{ content: pdf }] },
    ]);
  });
});

test('`verify` names a document that is missing, differs or does not add up, and a gap', async () => {
  const orders = await times(4, async () => {
    const order = await sell(MUGS);
    const refunded = await refund(order, { amount: 120 });
    const [invoice, note] = await documentsOf(order, 2);
    return { number: order.number, refundId: refunded.id, invoice, note };
  });
  const [missing, differing, failed, unsound] = orders;
  const tamper = (statements) => shop.sql(`SET session_replication_role = replica; ${statements}`);
  await untilRelayed();
  await tamper(`CREATE TABLE sound AS TABLE invoices;
    DELETE FROM invoices WHERE order_number = ${missing.number};
    UPDATE invoices SET total = total + 1 WHERE order_number = ${differing.number};
    UPDATE refunds SET status = 'failed' WHERE id = '${failed.refundId}';
    UPDATE invoices SET taxes = '[]' WHERE id = '${unsound.invoice.id}'`);
  const { code, stdout } = await shop.run('verify');
  await tamper(`DELETE FROM invoices; INSERT INTO invoices TABLE sound; DROP TABLE sound;
    UPDATE refunds SET status = 'completed' WHERE id = '${failed.refundId}'`);

  expect(code).toBe(1);
  for (const finding of [
    `Order ${missing.number} is paid with a total of 2400 and tax of 400, but it has no invoice`,
    `but invoice ${differing.invoice.number} shows 2401 and 400`,
    `Refund ${missing.refundId} of 120 is completed, but its credit note is missing`,
    `Refund ${differing.refundId} of 120 is completed, but its credit note is ${differing.note.number} of 121`,
    `is failed, but its credit note is ${failed.note.number} of 120 and its correcting invoice is missing`,
    `Document ${unsound.invoice.number} shows 2400 with tax of 400, but its lines come to 2400 with tax of 400, and its rates to 0`,
    'The counter of kind invoice stands at',
    'The counter of kind credit_note stands at',
  ])
    expect(stdout).toContain(finding);
});
