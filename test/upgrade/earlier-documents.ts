import { expect } from '@jest/globals';
import { data } from '../support/client.js';
import { download } from '../support/downloads.js';

const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

/** `verify` compares their amounts with the orders and refunds. This checks what else they show. */
export async function expectEarlierDocuments({ admin }) {
  const documents = await data(admin.get('/invoices?limit=100'));
  const paid = (await data(admin.get('/orders?limit=100'))).filter(({ paidAt }) => paidAt);
  const invoices = documents.filter(({ kind }) => kind === 'invoice');
  const notes = documents.filter(({ kind }) => kind === 'credit_note');
  expect(invoices).toHaveLength(paid.length);
  for (const { id, number, total, paidAt, customerId } of paid) {
    const invoice = invoices.find(({ orderId }) => orderId === id);
    expect(invoice).toMatchObject({ number: String(number), sequence: null, total, createdAt: paidAt });
    if (customerId) expect(invoice.buyer.name).toEqual(expect.any(String));
  }

  expect(notes.length).toBeGreaterThan(1);
  for (const { number, sequence, orderNumber, corrects } of notes) {
    expect(number).toMatch(new RegExp(`^CN-${orderNumber}-0\\d$`));
    expect([sequence, corrects.number]).toEqual([null, String(orderNumber)]);
  }
  for (const { seller, lines, taxes } of documents) {
    expect(seller.notes).toEqual(['Corner Shop', '1 Market Street']);
    for (const { total, discount, tax, payable } of lines) expect(total - discount + tax).toBe(payable);
    expect(sum(taxes, ({ net }) => net)).toBe(sum(lines, (line) => line.taxes.length * (line.payable - line.tax)));
  }
  const period = `from=${documents.at(-1).issuedOn}&to=${documents[0].issuedOn}`;
  const [tax, takings] = await Promise.all(
    ['tax', 'takings'].map((name) => data(admin.get(`/reports/${name}?${period}`))),
  );
  const invoiced = sum(invoices, ({ total }) => total) - sum(notes, ({ total }) => total);
  expect([tax.total, takings.amount - takings.refunds]).toEqual([invoiced, invoiced]);
  expect(sum(tax.rates, (rate) => rate.net + rate.tax) + tax.untaxed).toBe(invoiced);
  for (const [{ id }] of [invoices, notes]) await download(admin.get(`/invoices/${id}?format=pdf`));
}
