import type { Dice } from './dice.js';
import type { History } from './history.js';
import type { People } from './people.js';
import type { Aisle } from './range.js';

export interface Product {
  id: string;
  sku: string;
  name: string;
  barcode: string;
  caseCode?: string;
  price: number;
  /** The units that `price` and `unitCost` buy. */
  pricePer: number;
  tracksSerials: boolean;
  unitCost: number;
  /** Its weight when a basket is filled. */
  demand: number;
  aisle: Aisle;
  categoryId: string;
  supplierId: string;
}

/** The records of the set-up that the story names later. */
export interface Terms {
  expressId: string;
  pickupId: string;
  openingOfferId: string;
  /** It buys at trade prices, and on account. */
  cafeId: string;
  /** It pays no tax. */
  schoolId: string;
  phoneCustomerId: string;
}

export interface Stage extends People {
  dice: Dice;
  history: History;
}

/** What each part of the story works with. */
export interface Shop extends Stage {
  /** Those that are on sale. */
  products: Product[];
  terms: Terms;
}

export function productsNamed(products: Product[], skuPrefix: string): Product[] {
  return products.filter(({ sku }) => sku.startsWith(skuPrefix));
}
