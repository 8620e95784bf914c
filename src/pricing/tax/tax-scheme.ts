import { groupBy } from '../../common/group-by.js';
import { shareAmong, sumOf } from '../../common/money.js';
import type { Rules } from '../basket.js';
import type { Place } from '../place.js';
import { chooseRates, type Rate } from './choose-rates.js';
import type { Taxable } from './levy.js';

/** Says which rates a class of goods bears. For one class it always gives the same list. */
export interface TaxScheme {
  ratesOf(taxClass: string): Rate[];
  taxesShipping: boolean;
}

export function oneRateScheme(rate: Rate | undefined, taxesShipping: boolean): TaxScheme {
  const rates = rate ? [rate] : [];
  return { ratesOf: () => rates, taxesShipping };
}

export const EXEMPTION = oneRateScheme({ name: 'Tax exempt', percent: 0, category: 'exempt' }, true);

export function schemeAt(place: Place, { taxRates, flatTaxPercent: percent }: Rules): TaxScheme {
  if (!taxRates) return oneRateScheme(percent > 0 ? { name: 'Tax', percent, category: 'standard' } : undefined, false);
  const known = new Map<string, Rate[]>();
  return {
    taxesShipping: true,
    ratesOf(taxClass) {
      const rates = known.get(taxClass) ?? chooseRates(taxRates, place, taxClass);
      known.set(taxClass, rates);
      return rates;
    },
  };
}

/** Shipping is taxed as the goods that it carries are, unless its method has a class. */
export function splitShipping(
  fee: number,
  methodClass: string | null | undefined,
  lines: { base: number; taxClass: string }[],
  scheme: TaxScheme,
): Taxable[] {
  if (fee === 0) return [];
  if (!scheme.taxesShipping) return [{ base: fee, rates: [] }];
  if (methodClass) return [{ base: fee, rates: scheme.ratesOf(methodClass) }];
  const shares = shareAmong(fee, lines, ({ base }) => base)
    .filter(({ share }) => share > 0)
    .map(({ part, share }) => ({ share, rates: scheme.ratesOf(part.taxClass) }));
  const allRates = [...new Set(shares.flatMap(({ rates }) => rates))];
  const alike = groupBy(shares, ({ rates }) => rates.map((rate) => allRates.indexOf(rate)).join());
  return [...alike.values()].map((group) => ({
    base: sumOf(group, ({ share }) => share),
    rates: group[0]?.rates ?? [],
  }));
}
