import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { anySale, basketOf, couponOf, lineOf, methodOf, rateOf, rulesOf } from '../../test/support/baskets.js';
import { MAX_PRICE, MAX_TOTAL, sumOf } from '../common/money.js';
import { placeOf } from './place.js';
import { quote } from './quote.js';

const SEEDED = { seed: 1, numRuns: 1000 };
const LEEDS = placeOf({ country: 'gb', postalCode: 'LS1 6DT' });
const linesAt = (...prices) => prices.map((price) => lineOf(price));
const quoted = (basket, rules = {}) => {
  const result = quote(basketOf(basket), rulesOf(rules));
  return result.ok ? result.value : result.problem;
};
const halfUp = (above, below) => Number((2n * BigInt(above) + BigInt(below)) / (2n * BigInt(below)));
const checkEachSale = (check) =>
  fc.assert(
    fc.property(anySale, ({ basket, rules }) => {
      const result = quote(basket, rules);
      expect(result.ok).toBe(true);
      check(result.value, basket, rules);
    }),
    SEEDED,
  );

describe('in any sale', () => {
  test('every share sums exactly', () =>
    checkEachSale((order) => {
      const parts = [...order.lines, ...order.shippingParts];
      const shares = parts.flatMap(({ taxes }) => taxes);
      expect(sumOf(order.lines, (line) => line.total)).toBe(order.subtotal);
      expect(sumOf(order.lines, (line) => line.discount)).toBe(order.discount);
      expect(sumOf(parts, (part) => part.payable)).toBe(order.total);
      expect(order.subtotal - order.discount + order.shippingFee + order.tax).toBe(order.total);
      expect(sumOf(order.taxes, (tax) => tax.amount)).toBe(order.tax + order.taxIncluded);
      expect(order.pricesIncludeTax ? order.tax : order.taxIncluded).toBe(0);
      order.taxes.forEach(({ amount }, index) =>
        expect(sumOf(shares, (share) => (share.rate === index ? share.amount : 0))).toBe(amount),
      );
      for (const line of order.lines) {
        expect(line.discount).toBeLessThanOrEqual(line.total);
        expect(line.tax).toBe(sumOf(line.taxes, (share) => share.amount));
        expect(line.payable).toBe(line.total - line.discount + (order.pricesIncludeTax ? 0 : line.tax));
      }
    }));

  test('added tax is the percentage of its net amount, rounded once', () =>
    checkEachSale((order, basket) => {
      if (order.pricesIncludeTax || basket.tax !== undefined) return;
      for (const { net, percent, amount } of order.taxes)
        expect(amount).toBe(halfUp(BigInt(net) * BigInt(Math.round(percent * 10_000)), 1_000_000));
    }));

  test('with included tax, the rates never change what a buyer pays who is not exempt', () =>
    checkEachSale((order, basket, rules) => {
      if (order.pricesIncludeTax) expect(quote(basket, { ...rules, taxRates: [] }).value.total).toBe(order.total);
    }));

  test('an exempt buyer bears no tax', () =>
    checkEachSale((order, basket) => {
      if (basket.isTaxExempt && basket.tax === undefined)
        expect(order.taxes).toEqual([
          { name: 'Tax exempt', percent: 0, category: 'exempt', net: order.total, amount: 0 },
        ]);
    }));
});

test('two rates within the prices, a coupon and shipping come out as worked by hand', () => {
  const lines = [lineOf(999, { quantity: 3 }), lineOf(1290, { quantity: 350, pricePer: 1000, taxClass: 'food' })];
  const order = quoted(
    { lines, destination: LEEDS },
    {
      pricesIncludeTax: true,
      taxRates: [rateOf(20), rateOf(5, { taxClass: 'food' })],
      flatShippingFee: 496,
      coupon: couponOf(lines, 'percent', 10),
    },
  );
  expect(order).toMatchObject({
    ...{ subtotal: 3449, discount: 345, shippingFee: 496, tax: 0, taxIncluded: 543, total: 3600 },
    lines: [
      { total: 2997, discount: 300, payable: 2697 },
      { total: 452, discount: 45, payable: 407 },
    ],
    shippingParts: [{ payable: 431 }, { payable: 65 }],
    taxes: [
      { percent: 20, net: 2607, amount: 521 },
      { percent: 5, net: 450, amount: 22 },
    ],
  });
});

describe('with nothing set up', () => {
  test("the store's rate falls on the discounted goods and not on shipping, which needs an address", () => {
    const rules = { flatTaxPercent: 20, flatShippingFee: 496 };
    const basket = { lines: linesAt(2997, 452), discount: 345 };
    expect(quoted({ ...basket, destination: LEEDS }, rules)).toMatchObject({ tax: 621, shippingFee: 496, total: 4221 });
    expect(quoted(basket, rules)).toMatchObject({ tax: 621, shippingFee: 0 });
    expect(quoted(basket, { ...rules, pricesIncludeTax: true })).toMatchObject({ taxIncluded: 517, total: 3104 });
  });

  test('a unit that is left over goes to the largest fraction, and on a tie to the earlier line', () => {
    const discountsOf = (discount, ...prices) =>
      quoted({ lines: linesAt(...prices), discount }).lines.map((line) => line.discount);
    expect(discountsOf(345, 2997, 452)).toEqual([300, 45]);
    expect(discountsOf(100, 500, 500, 500)).toEqual([34, 33, 33]);
    expect(discountsOf(1, 100, 200, 0)).toEqual([0, 1, 0]);
  });

  test('a huge total is exact or refused, never rounded', async () => {
    const quantity = fc.oneof(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 1, max: 1e9 }));
    const huge = fc.tuple(fc.integer({ min: 0, max: MAX_PRICE }), quantity);
    await fc.assert(
      fc.property(fc.array(huge, { minLength: 1, maxLength: 3 }), (pairs) => {
        const exact = pairs.reduce((sum, [price, quantity]) => sum + BigInt(price) * BigInt(quantity), 0n);
        expect(quoted({ lines: pairs.map(([price, quantity]) => lineOf(price, { quantity })) })).toMatchObject(
          exact > MAX_TOTAL ? { kind: 'total_too_large' } : { total: Number(exact) },
        );
      }),
      SEEDED,
    );
  });
});

describe('a typed amount', () => {
  test('replaces what would be worked out, even when it is 0', () => {
    const lines = [lineOf(500, { unitPrice: 0 }), lineOf(700)];
    const rules = { taxRates: [rateOf(20)], shippingMethods: [methodOf('Post', [{ fee: 300, countries: ['IE'] }])] };
    const typed = { lines, destination: LEEDS, discount: 0, shippingFee: 0, tax: 0 };
    expect(quoted(typed, { ...rules, promotions: [couponOf(lines, 'percent', 50)] })).toMatchObject({
      total: 700,
      promotion: null,
    });
  });

  test('of tax is one entry, under the plainest rate that gives it, and belongs to the lines even if they are free', () => {
    expect(quoted({ lines: linesAt(999), tax: 72 }).taxes).toMatchObject([{ percent: 7.2, net: 999, amount: 72 }]);
    expect(quoted({ lines: linesAt(1190), tax: 190 }, { pricesIncludeTax: true })).toMatchObject({
      total: 1190,
      taxes: [{ percent: 19, net: 1000 }],
    });
    expect(quoted({ lines: linesAt(0, 0), tax: 5 }).lines.map((line) => line.payable)).toEqual([3, 2]);
  });

  test('is refused if the goods cannot bear it', () => {
    expect(quoted({ lines: linesAt(300, 200), discount: 501 }).kind).toBe('discount_exceeds_subtotal');
    expect(quoted({ lines: linesAt(300), tax: 301 }, { pricesIncludeTax: true }).kind).toBe('tax_exceeds_prices');
  });
});

describe('the rate', () => {
  const taxRates = [
    rateOf(1),
    rateOf(2, { country: 'US' }),
    rateOf(3, { country: 'US', region: 'NY' }),
    rateOf(3.5, { country: 'US', region: 'NY', validFrom: '2020-01-01' }),
    rateOf(4, { country: 'US', postalPrefix: '10' }),
    rateOf(5, { country: 'US', postalPrefix: '100' }),
    rateOf(0, { country: 'US', taxClass: 'food' }),
    rateOf(0.375, { country: 'US', region: 'NY', layer: 2 }),
  ];
  test.each([
    [{ country: 'FR' }, 'standard', [1]],
    [{ country: 'FR' }, 'food', [1]],
    [{ country: 'US', region: 'TX' }, 'standard', [2]],
    [{ country: 'us', region: 'ny', postalCode: '14850' }, 'standard', [3.5, 0.375]],
    [{ country: 'US', region: 'NY', postalCode: '10601' }, 'standard', [4, 0.375]],
    [{ country: 'US', region: 'NY', postalCode: '10001-2345' }, 'standard', [5, 0.375]],
    [{ country: 'US', region: 'NY', postalCode: '10001' }, 'food', [0, 0.375]],
  ])('at %j for %s is %j', (address, taxClass, percents) => {
    const order = quoted({ lines: [lineOf(1000, { taxClass })], destination: placeOf(address) }, { taxRates });
    expect(order.taxes.map(({ percent }) => percent)).toEqual(percents);
  });

  test('within a price is divided by all of its layers', () => {
    const layers = [rateOf(5), rateOf(9.975, { layer: 2 })];
    expect(quoted({ lines: linesAt(11_498) }, { taxRates: layers, pricesIncludeTax: true }).taxes).toMatchObject([
      { net: 10_000, amount: 500 },
      { net: 10_000, amount: 998 },
    ]);
  });

  test("comes out of an exempt buyer's unit prices and shipping first", () => {
    const basket = { lines: [lineOf(999, { quantity: 3 })], destination: LEEDS, isTaxExempt: true };
    expect(quoted(basket, { taxRates: [rateOf(20)], pricesIncludeTax: true, flatShippingFee: 496 })).toMatchObject({
      lines: [{ unitPrice: 833, total: 2499 }],
      ...{ shippingFee: 413, total: 2912, taxIncluded: 0, pricesIncludeTax: false },
    });
  });

  test("on shipping is its method's class, if it has one", () => {
    const rules = {
      taxRates: [rateOf(20), rateOf(0, { taxClass: 'books' })],
      shippingMethods: [methodOf('Post', [{ fee: 500 }], { taxClass: 'standard' })],
    };
    expect(quoted({ lines: [lineOf(1000, { taxClass: 'books' })], destination: LEEDS }, rules).tax).toBe(100);
  });
});

describe('shipping', () => {
  const shippingMethods = [
    methodOf('Collect', [{ fee: 0 }], { pickup: true }),
    methodOf('Courier', [{ fee: 900, countries: ['GB'], maxWeightGrams: 30_000 }]),
    methodOf('Post', [
      { fee: 400, countries: ['GB'], maxWeightGrams: 2000 },
      { fee: 100, countries: ['GB'], postalPrefix: 'ls1 6', minSubtotal: 5000 },
    ]),
  ];
  const shipped = (basket, line = {}) =>
    quoted(
      { lines: [lineOf(1000, { weightGrams: 1000, ...line })], destination: LEEDS, ...basket },
      { shippingMethods },
    );

  test.each([
    ['the cheapest that fits, and never a pickup', {}, { quantity: 2 }, 400],
    ['another method past a weight', {}, { quantity: 3 }, 900],
    ['a lower rate from a subtotal on', {}, { quantity: 5 }, 100],
    ['not that rate when a discount goes below it', { discount: 1 }, { quantity: 5 }, 900],
    ['the method that is named', { shippingMethodId: 'Courier' }, {}, 900],
    ['a pickup when named', { shippingMethodId: 'Collect' }, {}, 0],
    ['none without an address', { destination: null }, {}, 0],
  ])('is %s', (_what, basket, line, fee) => {
    expect(shipped(basket, line).shippingFee).toBe(fee);
  });

  test.each([
    [{ destination: placeOf({ country: 'FR' }) }, {}, { obstacle: 'place' }],
    [{ destination: placeOf({ country: 'GB' }) }, { weightGrams: null }, { obstacle: 'unknown_weight' }],
    [{ shippingMethodId: 'Courier' }, { quantity: 31 }, { obstacle: 'weight', methodName: 'Courier' }],
    [{ destination: placeOf({ country: 'England' }) }, {}, { kind: 'address_lacks', part: 'country' }],
  ])('for %j and %j is refused as %j', (basket, line, problem) => {
    expect(shipped(basket, line)).toMatchObject(problem);
  });
});

describe('a promotion', () => {
  const lines = linesAt(1005, 1005, 3000);
  const deal = (rules, basket = {}) =>
    quoted({ lines, destination: LEEDS, ...basket }, { flatShippingFee: 450, ...rules });

  test('is rounded once over the lines that it covers, and an amount stops at their total', () => {
    const discountsWith = (coupon) => deal({ coupon }).lines.map((line) => line.discount);
    expect(discountsWith(couponOf(lines.slice(0, 2), 'percent', 10))).toEqual([101, 100, 0]);
    expect(discountsWith(couponOf(lines.slice(2), 'amount', 5000))).toEqual([0, 0, 3000]);
  });

  test('without a code is the one that saves most, and gives way to a coupon', () => {
    const promotions = [
      couponOf(lines, 'amount', 400),
      couponOf(lines, 'free_shipping'),
      couponOf(lines, 'percent', 50, { minSubtotal: 5011 }),
    ];
    expect(deal({ promotions })).toMatchObject({ discount: 0, shippingFee: 0 });
    expect(deal({ promotions }, { destination: null })).toMatchObject({ discount: 400 });
    expect(deal({ promotions, coupon: couponOf(lines, 'amount', 1) })).toMatchObject({ discount: 1, shippingFee: 450 });
  });

  test('that saves nothing is not used, and displaces no other', () => {
    const coupon = couponOf(lines, 'free_shipping');
    expect(deal({ coupon }, { destination: null }).promotion).toBeNull();
    expect(deal({ coupon, promotions: [couponOf(lines, 'amount', 400)] }, { destination: null }).discount).toBe(400);
  });
});
