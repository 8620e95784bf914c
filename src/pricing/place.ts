import { isCountryCode } from '../common/address.js';

/** Where goods go, or are handed over. A part that is not known is null. */
export interface Place {
  country: string | null;
  region: string | null;
  postalCode: string | null;
}

export function regionKey(region: string | null | undefined): string | null {
  return region?.trim().toUpperCase() || null;
}

/** People write a postal code in any case, and with or without its space or hyphen. */
export function postalKey(code: string | null | undefined): string | null {
  return code?.replace(/[\s-]/g, '').toUpperCase() || null;
}

/** An order's address is free text, so its country may well be no code. */
export function placeOf(address: Partial<Place> | null | undefined): Place {
  const country = address?.country?.toUpperCase();
  return {
    country: isCountryCode(country) ? country : null,
    region: regionKey(address?.region),
    postalCode: postalKey(address?.postalCode),
  };
}

export function hasPostalPrefix({ postalCode }: Place, prefix: string | null | undefined): boolean {
  return (postalCode ?? '').startsWith(postalKey(prefix) ?? '');
}
