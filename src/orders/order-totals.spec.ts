import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { MAX_PRICE, MAX_TOTAL } from '../common/money.js';
import { totalsOf } from './order-totals.js';

const SEEDED = { seed: 1, numRuns: 500 };
const UNTAXED = { TAX_RATE: 0, SHIPPING_FEE: 0 };
const stores = fc.record({ TAX_RATE: fc.nat(10_000).map((rate) => rate / 100), SHIPPING_FEE: fc.nat(5000) });
const lineLists = fc.array(fc.record({ quantity: fc.integer({ min: 1, max: 100 }), unitPrice: fc.nat(100_000) }), {
  minLength: 1,
});
const exactSubtotal = (lines) =>
  lines.reduce((total, line) => total + BigInt(line.quantity) * BigInt(line.unitPrice), 0n);

test('tax falls on the discounted subtotal, and shipping is charged only with an address', async () => {
  await fc.assert(
    fc.property(
      lineLists,
      stores,
      fc.nat(),
      fc.option(fc.constant({ city: 'Leeds' }), { freq: 2 }),
      (lines, store, draw, shippingAddress) => {
        const subtotal = Number(exactSubtotal(lines));
        const discount = draw % (subtotal + 1);
        const tax = Math.floor(((subtotal - discount) * Math.round(store.TAX_RATE * 100) + 5000) / 10_000);
        const shippingFee = shippingAddress ? store.SHIPPING_FEE : 0;
        const total = subtotal - discount + tax + shippingFee;
        expect(totalsOf(lines, { discount, shippingAddress }, store)).toEqual({
          subtotal,
          discount,
          shippingFee,
          tax,
          total,
        });
      },
    ),
    SEEDED,
  );
});

test("a given tax and shipping fee replace the store's, even when they are 0", async () => {
  await fc.assert(
    fc.property(lineLists, stores, fc.nat(3), fc.nat(3), (lines, store, tax, shippingFee) => {
      const totals = totalsOf(lines, { tax, shippingFee, shippingAddress: { city: 'Leeds' } }, store);
      expect(totals).toMatchObject({ tax, shippingFee, total: Number(exactSubtotal(lines)) + tax + shippingFee });
    }),
    SEEDED,
  );
});

test('a discount above the subtotal is refused', async () => {
  await fc.assert(
    fc.property(lineLists, stores, (lines, store) => {
      expect(totalsOf(lines, { discount: Number(exactSubtotal(lines)) + 1 }, store)).toHaveProperty('problem');
    }),
    SEEDED,
  );
});

test('a huge total is exact or refused, never rounded', async () => {
  const quantity = fc.oneof(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 1, max: 1e9 }));
  const huge = fc.record({ quantity, unitPrice: fc.integer({ min: 0, max: MAX_PRICE }) });
  await fc.assert(
    fc.property(fc.array(huge, { minLength: 1, maxLength: 3 }), (lines) => {
      const exact = exactSubtotal(lines);
      expect(totalsOf(lines, {}, UNTAXED)).toMatchObject(
        exact > MAX_TOTAL ? { problem: expect.any(String) } : { total: Number(exact) },
      );
    }),
    SEEDED,
  );
});
