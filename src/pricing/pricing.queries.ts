import type { Address } from '../common/address.js';
import { prepared, sql } from '../common/database/index.js';
import type { Place } from './place.js';
import type { ListPrice } from './price-lists/price-list.entities.js';
import type { CarriageTerms } from './shipping/carriage.js';
import type { RateTerms } from './tax/choose-rates.js';

interface SetUp {
  hasTaxRates: boolean;
  isTaxByCountry: boolean;
  hasShippingMethods: boolean;
  hasPromotions: boolean;
  locationAddress: Address | null;
}

/** Spares an order the look-ups for what the shop does not use. */
export const WHAT_IS_SET_UP = prepared<{ locationId: string }, SetUp>(`
  SELECT EXISTS (SELECT FROM tax_rates) AS has_tax_rates,
    EXISTS (SELECT FROM tax_rates WHERE country IS NOT NULL) AS is_tax_by_country,
    EXISTS (SELECT FROM shipping_methods) AS has_shipping_methods,
    EXISTS (SELECT FROM promotions WHERE code_key IS NULL) AS has_promotions,
    (SELECT address FROM locations WHERE id = $locationId) AS location_address`);

/** It narrows down what may be thousands of local rates. `chooseRates` decides. */
export const TAX_RATES_NEAR = prepared<Place, RateTerms>(`
  SELECT name, percent, category, tax_class, country, region, postal_prefix, layer, valid_from FROM tax_rates
  WHERE (country IS NULL OR country = $country) AND (region IS NULL OR region = $region)
    AND (postal_prefix IS NULL OR starts_with($postalCode, postal_prefix))
    AND (valid_from IS NULL OR valid_from <= (SELECT store_today()))`);

export const PARTS_THAT_RATES_NEED = sql<Pick<Place, 'country'>, { region: boolean; postalCode: boolean }>(`
  SELECT count(region) > 0 AS region, count(postal_prefix) > 0 AS postal_code FROM tax_rates WHERE country = $country`);

export const SHIPPING_METHODS = prepared<object, CarriageTerms>(
  'SELECT id, name, pickup, tax_class, rates FROM shipping_methods ORDER BY id',
);

export const LIST_PRICES = prepared<{ priceListId: string; productIds: string[] }, Omit<ListPrice, 'priceListId'>>(
  'SELECT product_id, prices FROM list_prices WHERE price_list_id = $priceListId AND product_id = ANY ($productIds)',
);
