import { IANAZone } from 'luxon';
import { z } from 'zod';
import { MAX_PRICE } from '../money.js';
import { listOf, percentage, wholeNumber } from './setting-types.js';

/**
 * PostgreSQL reads a name such as CET or IST as an abbreviation, with a fixed offset and perhaps of another country.
 * The place that the name stands for, such as Europe/Brussels, means the same to it as to Luxon.
 */
function placeOf(timeZone: string): string {
  return timeZone.includes('/') ? timeZone : new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
}

export const currencyCode = z
  .string()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'must be an ISO 4217 code, such as EUR');

export const timeZoneName = z
  .string()
  .refine(
    (zone) => /^[A-Za-z]/.test(zone) && IANAZone.isValidZone(zone),
    'must be an IANA time zone, such as Europe/Berlin',
  )
  .transform(placeOf);

export const storeSettings = {
  STORE_LETTERHEAD: z
    .string()
    .max(1000, 'must have at most 1,000 characters')
    .transform((text) => text.split('|').map((line) => line.trim()))
    .default([]),
  PDF_FONTS: listOf(z.string())
    .refine((fonts) => fonts.length <= 50, 'must list at most 50 fonts')
    .default([]),
  // These four only feed `StoreSettings`, which is what the code reads.
  CURRENCY: currencyCode.default('USD'),
  TIME_ZONE: timeZoneName.default('UTC'),
  TAX_RATE: percentage().default(0),
  SHIPPING_FEE: wholeNumber(0, MAX_PRICE).default(0),
  RESERVATION_TTL_SECONDS: wholeNumber(1, 31_536_000).default(900),
  MAX_UNPAID_ORDERS: wholeNumber(1, 1_000_000).default(10),
  MAX_HELD_UNITS: wholeNumber(1, 1_000_000_000_000).default(1000),
};
