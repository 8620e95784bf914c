import { MAX_TOTAL, shareOf, sumOf } from '../common/money.js';
import { refuse, type Result, succeed } from '../common/result.js';
import type { Basket, LineToQuote, Quote, QuoteProblem, Rules } from './basket.js';
import { listPricesFor } from './price-lists/list-price.js';
import { chooseDeal } from './promotions/deal.js';
import { type Carriage, chooseShipping, deliveryPlaceOf } from './shipping/carriage.js';
import { levy, netOf, rateBehind } from './tax/levy.js';
import { EXEMPTION, oneRateScheme, schemeAt, splitShipping, type TaxScheme } from './tax/tax-scheme.js';

const TOO_LARGE = refuse<QuoteProblem>({ kind: 'total_too_large', limit: MAX_TOTAL });

/** @param takenOut the tax that comes out of gross prices first, for an exempt buyer */
function priceLines<Line extends LineToQuote>(
  lines: Line[],
  rules: Rules,
  takenOut: TaxScheme | undefined,
): (Line & { unitPrice: number; total: number })[] {
  const listPrices = listPricesFor(lines, rules);
  return lines.map((line) => {
    const price = line.unitPrice ?? listPrices.get(line.productId) ?? line.cataloguePrice;
    const unitPrice = takenOut ? netOf({ base: price, rates: takenOut.ratesOf(line.taxClass) }) : price;
    return { ...line, unitPrice, total: shareOf(unitPrice, line.quantity, line.pricePer) };
  });
}

/**
 * The one place that works out what a line or an order costs: prices, then the discount, then shipping, then tax.
 * Each amount is rounded once and then shared among its parts, so the parts always add up to the order.
 */
export function quote<Line extends LineToQuote>(basket: Basket<Line>, rules: Rules): Result<Quote<Line>, QuoteProblem> {
  const usesRates = basket.isTaxExempt ? rules.pricesIncludeTax : basket.tax === undefined;
  if (usesRates && rules.addressLacks) return refuse({ kind: 'address_lacks', part: rules.addressLacks });
  const local = schemeAt(deliveryPlaceOf(basket, rules.shippingMethods) ?? rules.counter, rules);
  const takenOut = rules.pricesIncludeTax && basket.isTaxExempt ? local : undefined;
  const pricesIncludeTax = rules.pricesIncludeTax && !basket.isTaxExempt;

  const priced = priceLines(basket.lines, rules, takenOut);
  const subtotal = sumOf(priced, (line) => line.total);
  if (subtotal > MAX_TOTAL) return TOO_LARGE;

  const deal = chooseDeal(priced, basket, rules, (goods) => {
    const shipping = chooseShipping(basket, rules, goods);
    return shipping.ok ? shipping.value.fee : 0;
  });
  if (!deal.ok) return deal;
  const discounted = priced.map((line, index) => {
    const discount = deal.value.discounts[index] ?? 0;
    return { ...line, discount, base: line.total - discount };
  });
  const goods = sumOf(discounted, (line) => line.base);

  const shipping = chooseShipping(basket, rules, goods);
  if (!shipping.ok) return shipping;
  const charged = ({ fee, taxClass }: Pick<Carriage, 'fee'> & Partial<Carriage>): number => {
    if (deal.value.isShippingFree) return 0;
    return takenOut ? sumOf(splitShipping(fee, taxClass, discounted, takenOut), netOf) : fee;
  };
  const { method, fitting } = shipping.value;
  const shippingFee = charged(method ?? shipping.value);

  const typed = basket.tax;
  if (typed !== undefined && pricesIncludeTax && typed > goods)
    return refuse({ kind: 'tax_exceeds_prices', tax: typed, gross: goods });
  const usual = basket.isTaxExempt ? EXEMPTION : local;
  const scheme =
    typed === undefined ? usual : oneRateScheme(rateBehind(typed, pricesIncludeTax ? goods - typed : goods), false);
  const levied = levy(
    discounted.map((line) => ({ ...line, rates: scheme.ratesOf(line.taxClass) })),
    splitShipping(shippingFee, method?.taxClass, discounted, scheme),
    pricesIncludeTax,
    typed,
  );
  const allTax = sumOf(levied.taxes, ({ amount }) => amount);
  const [tax, taxIncluded] = pricesIncludeTax ? [0, allTax] : [allTax, 0];
  const total = goods + shippingFee + tax;
  if (total > MAX_TOTAL) return TOO_LARGE;

  return succeed({
    lines: levied.lines,
    subtotal,
    discount: subtotal - goods,
    shippingFee,
    tax,
    total,
    pricesIncludeTax,
    taxIncluded,
    taxes: levied.taxes,
    shippingParts: levied.shipping.map(({ payable, taxes }) => ({ payable, taxes })),
    promotion: deal.value.promotion,
    shippingMethod: method,
    shippingMethods: fitting.map((carriage) => ({ ...carriage, fee: charged(carriage) })),
  });
}
