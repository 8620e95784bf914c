import * as fc from 'fast-check';

const ANYWHERE = { country: null, region: null, postalCode: null };
let lineCount = 0;

export const lineOf = (cataloguePrice, fields = {}) => ({
  ...{ productId: `product-${++lineCount}`, quantity: 1, cataloguePrice },
  ...{ pricePer: 1, taxClass: 'standard', weightGrams: null, ...fields },
});

export const rateOf = (percent, fields = {}) => ({
  ...{ name: 'Tax', percent, category: percent > 0 ? 'standard' : 'zero', taxClass: 'standard', layer: 1 },
  ...{ country: null, region: null, postalPrefix: null, validFrom: null, ...fields },
});

export const methodOf = (name, rates, fields = {}) => ({
  id: name,
  name,
  pickup: false,
  taxClass: null,
  rates,
  ...fields,
});

export const couponOf = (lines, kind, value = null, fields = {}) => ({
  ...{ id: kind, name: kind, code: null, kind, value, minSubtotal: null },
  ...{ productIds: lines.map(({ productId }) => productId), ...fields },
});

export const basketOf = (fields) => ({ destination: null, ...fields });

export const rulesOf = (fields) => ({
  ...{ pricesIncludeTax: false, flatTaxPercent: 0, flatShippingFee: 0, counter: ANYWHERE },
  ...{
    taxRates: null,
    addressLacks: null,
    shippingMethods: [],
    coupon: null,
    promotions: [],
    listPrices: new Map(),
  },
  ...fields,
});

const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const seldom = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, { arbitrary, weight: 1 });
const anyClass = fc.constantFrom('standard', 'reduced', 'books');
const anyPercent = fc.oneof(
  fc.constantFrom(0, 5, 7, 19, 20),
  fc.nat(300_000).map((steps) => steps / 10_000),
);
const anyLine = fc
  .tuple(fc.oneof(fc.nat(3), fc.nat(100_000)), fc.integer({ min: 1, max: 12 }), fc.boolean(), anyClass)
  .map(([price, count, isWeighed, taxClass]) =>
    lineOf(price, { taxClass, ...(isWeighed ? { quantity: count * 137, pricePer: 1000 } : { quantity: count }) }),
  );
const anyRates = fc
  .uniqueArray(fc.record({ percent: anyPercent, taxClass: anyClass, layer: fc.integer({ min: 1, max: 3 }) }), {
    selector: ({ taxClass, layer }) => `${taxClass} ${layer}`,
    maxLength: 6,
  })
  .map((rates) => rates.map(({ percent, ...fields }) => rateOf(percent, fields)));
const anyOffer = fc.oneof(
  fc.tuple(
    fc.constant('percent'),
    fc.integer({ min: 1, max: 10_000 }).map((steps) => steps / 100),
  ),
  fc.tuple(fc.constant('amount'), fc.integer({ min: 1, max: 50_000 })),
  fc.tuple(fc.constant('free_shipping')),
);

/** A basket and rules that `quote` accepts, with any mix of what a shop can set up. */
export const anySale = fc
  .record({
    lines: fc.array(anyLine, { minLength: 1, maxLength: 8 }),
    taxRates: maybe(anyRates, 5),
    flatTaxPercent: anyPercent,
    pricesIncludeTax: fc.boolean(),
    isTaxExempt: seldom(fc.constant(true)),
    typedTax: seldom(fc.nat(5000)),
    fee: maybe(fc.nat(2000), 4),
    feeClass: seldom(anyClass),
    offer: maybe(anyOffer),
    covered: fc.integer({ min: 1, max: 8 }),
  })
  .map(({ lines, taxRates = null, isTaxExempt, typedTax, fee, feeClass = null, offer, covered, ...store }) => ({
    basket: {
      lines,
      destination: fee === undefined ? null : ANYWHERE,
      isTaxExempt,
      tax: store.pricesIncludeTax ? undefined : typedTax,
    },
    rules: rulesOf({
      ...store,
      taxRates,
      shippingMethods: [methodOf('Post', [{ fee: fee ?? 0 }], { taxClass: feeClass })],
      coupon: offer ? couponOf(lines.slice(0, covered), ...offer) : null,
    }),
  }));
