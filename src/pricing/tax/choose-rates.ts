import { groupBy } from '../../common/group-by.js';
import { hasPostalPrefix, type Place } from '../place.js';
import type { AppliedTax } from './applied-tax.js';
import type { TaxRate } from './tax-rate.entity.js';

export const STANDARD_CLASS = 'standard';

/** Two rates are the same one only if they are the same object. */
export type Rate = Pick<AppliedTax, 'name' | 'percent' | 'category'>;
export type RateTerms = Rate &
  Pick<TaxRate, 'taxClass' | 'country' | 'region' | 'postalPrefix' | 'layer' | 'validFrom'>;

function covers({ country, region, postalPrefix }: RateTerms, place: Place): boolean {
  return (
    (country === null || country === place.country) &&
    (region === null || region === place.region) &&
    hasPostalPrefix(place, postalPrefix)
  );
}

function closestFirst(a: RateTerms, b: RateTerms): number {
  return (
    (b.postalPrefix?.length ?? 0) - (a.postalPrefix?.length ?? 0) ||
    Number(b.region !== null) - Number(a.region !== null) ||
    Number(b.country !== null) - Number(a.country !== null) ||
    (b.validFrom ?? '').localeCompare(a.validFrom ?? '')
  );
}

/** The rates that a class bears at a place: one from each layer that has any. */
export function chooseRates(rates: RateTerms[], place: Place, taxClass: string): Rate[] {
  const here = rates.filter((rate) => covers(rate, place)).sort((a, b) => a.layer - b.layer || closestFirst(a, b));
  return [...groupBy(here, ({ layer }) => layer).values()].flatMap(
    (layer) =>
      layer.find((rate) => rate.taxClass === taxClass) ?? layer.find((rate) => rate.taxClass === STANDARD_CLASS) ?? [],
  );
}
