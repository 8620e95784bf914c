import { COMMON_HEADERS } from '../vocabulary/headers.js';
import type { Layout } from './layout.js';
import { LIGHTSPEED_R, LIGHTSPEED_X, LOYVERSE, ODOO, SQUARE, STOCK_LEVELS, ZOHO } from './tills-and-books.js';
import {
  BIGCOMMERCE,
  BIGCOMMERCE_LEGACY,
  GOOGLE_FEED,
  MAGENTO,
  PRESTASHOP,
  PRESTASHOP_LIST,
  SHOPIFY,
  SHOPIFY_INVENTORY,
  SQUARESPACE,
  WIX,
  WOOCOMMERCE,
} from './web-shops.js';

const GENERIC: Layout = { name: 'generic', signs: [], headers: COMMON_HEADERS };

/** The first that fits is taken, so those that share headers with Shopify come before it. */
const LAYOUTS = [
  WIX,
  LOYVERSE,
  LIGHTSPEED_X,
  LIGHTSPEED_R,
  SHOPIFY_INVENTORY,
  SHOPIFY,
  WOOCOMMERCE,
  SQUARE,
  BIGCOMMERCE,
  BIGCOMMERCE_LEGACY,
  MAGENTO,
  PRESTASHOP,
  PRESTASHOP_LIST,
  SQUARESPACE,
  ZOHO,
  ODOO,
  GOOGLE_FEED,
  STOCK_LEVELS,
];

export const LAYOUT_NAMES = [...new Set([GENERIC, ...LAYOUTS].map(({ name }) => name))];

export function layoutOf(keys: string[]): Layout {
  const has = (pattern: RegExp): boolean => keys.some((key) => pattern.test(key));
  return LAYOUTS.find(({ signs, unless }) => signs.every(has) && !(unless && has(unless))) ?? GENERIC;
}
