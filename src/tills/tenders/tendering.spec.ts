import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { onAccount, payOut, takeIn, totalOf, wayBack } from './tendering.js';

const RUNS = { seed: 16, numRuns: 1000 };
const cash = (amount) => ({ type: 'cash', amount });
const terminal = (amount) => ({ type: 'terminal', amount });
const shown = (result) =>
  result.ok ? result.value.map(({ type, amount, change }) => [type, amount, change]) : result.problem;

test.each([
  [1002, [cash(2000)], 1, [['cash', 1002, 998]]],
  [1002, [cash(2000)], 0, [['cash', 1002, 998]]],
  [
    1002,
    [cash(1000)],
    5,
    [
      ['cash', 1000, 0],
      ['rounding', 2, 0],
    ],
  ],
  [
    1003,
    [cash(500), cash(1000)],
    5,
    [
      ['cash', 1005, 495],
      ['rounding', -2, 0],
    ],
  ],
  [
    1005,
    [cash(1010)],
    10,
    [
      ['cash', 1010, 0],
      ['rounding', -5, 0],
    ],
  ],
  [1003, [terminal(1003)], 5, [['terminal', 1003, 0]]],
  [
    1003,
    [terminal(501), cash(500)],
    5,
    [
      ['terminal', 501, 0],
      ['cash', 500, 0],
      ['rounding', 2, 0],
    ],
  ],
  [1003, [cash(1003)], 5, { kind: 'too_little', due: 1005, tendered: 1003 }],
  [1002, [terminal(1000)], 5, { kind: 'too_little', due: 1002, tendered: 1000 }],
  [1000, [terminal(1001), cash(5)], 1, { kind: 'too_much', due: 1000, tendered: 1006 }],
  [1000, [], 1, { kind: 'too_little', due: 1000, tendered: 0 }],
])('taking in %i with %j and a coin of %i', (amount, offered, coin, expected) => {
  expect(shown(takeIn(amount, offered, coin))).toEqual(expected);
});

test.each([
  [
    1003,
    [cash(1003)],
    [
      ['cash', 1005, 0],
      ['rounding', -2, 0],
    ],
  ],
  [
    1003,
    [cash(1005)],
    [
      ['cash', 1005, 0],
      ['rounding', -2, 0],
    ],
  ],
  [
    1002,
    [cash(1002)],
    [
      ['cash', 1000, 0],
      ['rounding', 2, 0],
    ],
  ],
  [1002, [cash(2000)], { kind: 'too_much', due: 1000, tendered: 2000 }],
  [1002, [cash(995)], { kind: 'too_little', due: 1000, tendered: 995 }],
])('paying out %i with %j and a coin of 5', (amount, offered, expected) => {
  expect(shown(payOut(amount, offered, 5))).toEqual(expected);
});

test('a payment refunded in any steps goes back whole, in coins, and its account part first', () => {
  const tender = fc.record({
    type: fc.constantFrom('cash', 'terminal', 'transfer', 'account'),
    amount: fc.integer({ min: 1, max: 5000 }),
  });
  const steps = fc.array(fc.integer({ min: 1, max: 4000 }), { maxLength: 5 });
  const coins = fc.constantFrom(1, 5, 10, 50);
  const property = fc.property(
    fc.array(tender, { minLength: 1, maxLength: 4 }),
    steps,
    coins,
    (offered, asked, coin) => {
      const total = totalOf(offered);
      const extra = offered.some(({ type }) => type === 'cash') ? [cash(100)] : [];
      const booked = takeIn(total, [...offered, ...extra], coin).value;
      expect(totalOf(booked)).toBe(total);

      for (const wanted of [...asked, total]) {
        const amount = Math.min(wanted, totalOf(booked));
        const parts = payOut(amount, wayBack(amount, booked), coin).value;
        expect(totalOf(parts)).toBe(amount);
        expect(onAccount(parts)).toBe(Math.min(amount, onAccount(booked)));
        booked.push(...parts.map((part) => ({ ...part, amount: -part.amount })));
      }
      expect([totalOf(booked), onAccount(booked)]).toEqual([0, 0]);
      expect(booked.filter(({ type, amount }) => type === 'cash' && amount % coin !== 0)).toEqual([]);
    },
  );
  fc.assert(property, RUNS);
});
