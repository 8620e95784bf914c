import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { MAX_TOTAL, percentOf, shareOf } from './money.js';

const SEEDED = { seed: 1, numRuns: 500 };
const amounts = fc.integer({ min: 0, max: MAX_TOTAL });

test('a share is the nearest whole number, and a half rounds up', async () => {
  const counts = fc.integer({ min: 1, max: 1e9 });
  await fc.assert(
    fc.property(amounts, counts, counts, (amount, one, other) => {
      const [part, whole] = [Math.min(one, other), Math.max(one, other)];
      const error = BigInt(shareOf(amount, part, whole)) * BigInt(whole) - BigInt(amount) * BigInt(part);
      expect(2n * error).toBeGreaterThan(-BigInt(whole));
      expect(2n * error).toBeLessThanOrEqual(BigInt(whole));
    }),
    SEEDED,
  );
});

test('taking shares of what is left uses up an amount exactly', async () => {
  await fc.assert(
    fc.property(amounts, fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 1 }), (amount, parts) => {
      let [left, units] = [amount, parts.reduce((total, part) => total + part)];
      for (const part of parts) {
        left -= shareOf(left, part, units);
        units -= part;
        expect(left).toBeGreaterThanOrEqual(0);
      }
      expect(left).toBe(0);
    }),
    SEEDED,
  );
});

test('every rate of four decimals is applied exactly', async () => {
  await fc.assert(
    fc.property(fc.nat(1_000_000), fc.nat(1e9), (rate, millions) => {
      expect(percentOf(millions * 1_000_000, rate / 10_000)).toBe(millions * rate);
    }),
    SEEDED,
  );
});

test.each([
  [1000, 8.25, 83],
  [3000, 1.15, 35],
  [1, 49.9999, 0],
])('%d at %d percent gives %d', (amount, percent, expected) => {
  expect(percentOf(amount, percent)).toBe(expected);
});
