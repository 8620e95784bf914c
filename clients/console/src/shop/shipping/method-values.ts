import type { Schemas } from 'smart-shelf-sdk';
import { textOrNull, type Typed } from '../inputs';

export type Method = Schemas['ShippingMethodDto'];
export type Rate = Schemas['ShippingRateDto'];

export const GRAMS_PER_KG = 1000;

interface TypedRate {
  fee: number | null;
  countries: string[];
  postalPrefix: string;
  maxWeightKg: Typed;
  minSubtotal: number | null;
}

export interface MethodValues {
  name: string;
  pickup: boolean;
  taxClass: string;
  rates: TypedRate[];
}

export function typedRate({ fee, countries, postalPrefix, maxWeightGrams, minSubtotal }: Partial<Rate>): TypedRate {
  return {
    fee: fee ?? null,
    countries: countries ?? [],
    postalPrefix: postalPrefix ?? '',
    maxWeightKg: typeof maxWeightGrams === 'number' ? maxWeightGrams / GRAMS_PER_KG : '',
    minSubtotal: minSubtotal ?? null,
  };
}

export function valuesOf(method: Method | undefined): MethodValues {
  const { name = '', pickup = false, taxClass, rates = [{}] } = method ?? {};
  return { name, pickup, taxClass: taxClass ?? '', rates: rates.map(typedRate) };
}

export function bodyOf({ taxClass, rates, ...method }: MethodValues): Schemas['SaveShippingMethodDto'] {
  return {
    ...method,
    taxClass: textOrNull(taxClass),
    rates: rates.map(({ fee, countries, postalPrefix, maxWeightKg, minSubtotal }) => ({
      fee: fee ?? 0,
      countries: countries.length > 0 ? countries : null,
      postalPrefix: textOrNull(postalPrefix),
      maxWeightGrams: maxWeightKg === '' ? null : Math.round(Number(maxWeightKg) * GRAMS_PER_KG),
      minSubtotal,
    })),
  };
}
