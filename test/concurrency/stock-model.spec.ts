import { expect, test } from '@jest/globals';
import { explain, viewOf } from './stock-model.js';
import { expectPromiseKept } from './stock-promise.js';

test('the model explains neither an oversale, a needless refusal, a lost unit nor a lost cent', () => {
  const stateWith = (onHand, value, entries = []) => ({
    levels: { A: { MAIN: { onHand, value, unitCost: 33 } } },
    ledger: { 'A at MAIN': entries },
    orders: {},
    daysLeft: {},
  });
  const start = stateWith(3, 100);
  const take = (answer) => ({ operation: { kind: 'move', product: 'A', location: 'MAIN', quantity: -2 }, answer });
  const leaving = (onHand, value) => viewOf(stateWith(onHand, value, onHand < 3 ? [{ quantity: -2, value: -67 }] : []));
  expect(explain(start, [take('INSUFFICIENT_STOCK'), take('ok')], leaving(1, 33))).toBeDefined();
  expect(explain(start, [take('ok'), take('ok')], leaving(1, 33))).toBeUndefined();
  expect(explain(start, [take('INSUFFICIENT_STOCK')], leaving(3, 100))).toBeUndefined();
  expect(explain(start, [take('ok')], leaving(0, 33))).toBeUndefined();
  expect(explain(start, [take('ok')], leaving(1, 32))).toBeUndefined();
});

test('the promise is broken by an order that counts on an expired lot, and by one that goes short for no loss', () => {
  const viewWith = (goodLots, short) => ({
    goodLots,
    levels: { 'C at MAIN': { onHand: 5, available: 0, lots: { X: { onHand: 5 } } } },
    orders: {
      first: {
        status: 'paid',
        location: 'MAIN',
        lines: [{ product: 'C', quantity: 5, shipped: 0, released: 0, short }],
      },
    },
  });
  const [before, recall] = [viewWith(['X'], 0), [{ kind: 'recall' }]];
  expect(() => expectPromiseKept(before, recall, viewWith([], 5))).not.toThrow();
  expect(() => expectPromiseKept(before, recall, viewWith([], 0))).toThrow();
  expect(() => expectPromiseKept(before, [{ kind: 'place' }], viewWith([], 5))).toThrow();
});
