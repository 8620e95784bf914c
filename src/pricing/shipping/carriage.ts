import { sumOf } from '../../common/money.js';
import { refuse, type Result, succeed } from '../../common/result.js';
import type { Basket, QuoteProblem, Rules } from '../basket.js';
import { hasPostalPrefix, type Place, placeOf } from '../place.js';
import type { ShippingMethod, ShippingRate } from './shipping-method.entity.js';

export type CarriageTerms = Pick<ShippingMethod, 'id' | 'name' | 'pickup' | 'taxClass' | 'rates'>;

/** A method that fits, at its cheapest rate. */
export type Carriage = Omit<CarriageTerms, 'rates'> & { fee: number };

export interface Shipping {
  fee: number;
  method: Carriage | null;
  fitting: Carriage[];
}

interface Parcel {
  place: Place;
  weightGrams: number | null;
  /** After the discount. */
  subtotal: number;
}

/** From the least hopeful on: a rate that only the subtotal keeps from fitting says most about what to do. */
const OBSTACLES = ['place', 'unknown_weight', 'weight', 'subtotal'] as const;

function obstacleTo(
  rate: ShippingRate,
  { place, weightGrams, subtotal }: Parcel,
): (typeof OBSTACLES)[number] | undefined {
  const { countries, postalPrefix, maxWeightGrams = null, minSubtotal } = rate;
  if ((countries && !countries.includes(place.country ?? '')) || !hasPostalPrefix(place, postalPrefix)) return 'place';
  if (maxWeightGrams !== null && weightGrams === null) return 'unknown_weight';
  if (maxWeightGrams !== null && (weightGrams ?? 0) > maxWeightGrams) return 'weight';
  return subtotal < (minSubtotal ?? 0) ? 'subtotal' : undefined;
}

function fittingMethods(methods: CarriageTerms[], parcelFor: (method: CarriageTerms) => Parcel): Carriage[] {
  return methods
    .flatMap((terms) => {
      const { rates, ...method } = terms;
      const fees = rates.filter((rate) => !obstacleTo(rate, parcelFor(terms))).map(({ fee }) => fee);
      return fees.length > 0 ? [{ ...method, fee: Math.min(...fees) }] : [];
    })
    .sort((a, b) => a.fee - b.fee);
}

function weightOf({ lines }: Basket): number | null {
  if (lines.some(({ weightGrams }) => weightGrams === null)) return null;
  return sumOf(lines, ({ weightGrams, quantity }) => (weightGrams ?? 0) * quantity);
}

/** Goods that are picked up go to no address, even if the order has one. Otherwise a foreign one would avoid the tax. */
export function deliveryPlaceOf({ destination, shippingMethodId }: Basket, methods: CarriageTerms[]): Place | null {
  return methods.some(({ id, pickup }) => pickup && id === shippingMethodId) ? null : destination;
}

/** @param subtotal after the discount */
export function chooseShipping(basket: Basket, rules: Rules, subtotal: number): Result<Shipping, QuoteProblem> {
  const { destination, shippingMethodId: namedId, shippingFee: typed } = basket;
  const methods = rules.shippingMethods;
  const shipped = { place: destination ?? placeOf(null), weightGrams: weightOf(basket), subtotal };
  const parcelFor = (method?: CarriageTerms): Parcel =>
    method?.pickup ? { ...shipped, place: rules.counter } : shipped;
  const fitting = fittingMethods(methods, parcelFor);
  const named = methods.find(({ id }) => id === namedId);
  if (namedId && !named) return refuse({ kind: 'unknown_method' });
  if (typed !== undefined) return succeed({ fee: typed, method: named ? { ...named, fee: typed } : null, fitting });
  if (!named && !destination) return succeed({ fee: 0, method: null, fitting });
  if (methods.length === 0) return succeed({ fee: rules.flatShippingFee, method: null, fitting });

  const candidates = named ? [named] : methods.filter(({ pickup }) => !pickup);
  const rates = candidates.flatMap((method) => method.rates);
  if (deliveryPlaceOf(basket, methods)?.country === null && rates.some(({ countries }) => countries))
    return refuse({ kind: 'address_lacks', part: 'country' });
  const method = fitting.find(({ id }) => candidates.some((candidate) => candidate.id === id));
  if (method) return succeed({ fee: method.fee, method, fitting });
  const obstacle =
    OBSTACLES.findLast((kind) => rates.some((rate) => obstacleTo(rate, parcelFor(named)) === kind)) ?? 'place';
  return refuse({ kind: 'no_shipping', methodName: named?.name ?? null, obstacle });
}
