import { type ImportField, NUMBER_FIELDS } from '../fields.js';
import type { Layout } from '../layouts/layout.js';
import { canMean } from '../numbers.js';
import { MAY_BE_FLAGS, MAY_BE_ROW_NUMBERS } from '../vocabulary/headers.js';
import { CONDITION, GRAMS_IN, NO, YES } from '../vocabulary/words.js';
import type { Column } from './column.js';
import { holdsStatuses, offSaleStatusOf } from './status.js';

/** What of the shop decides among columns. */
export interface Shop {
  currency: string;
  pricesIncludeTax: boolean;
  locations: { id: string; code: string; name: string }[];
}

const places = new Map<string | undefined, Map<string, number>>();

/** The place of each key in a list of spellings. */
function placesIn(spellings: string | undefined): Map<string, number> {
  const known =
    places.get(spellings) ??
    new Map(
      spellings
        ?.split(/\s+/)
        .map((key, place) => [key, place] as const)
        .reverse(),
    );
  places.set(spellings, known);
  return known;
}

export function isSpelling(key: string, field: ImportField, layout: Layout): boolean {
  return placesIn(layout.headers[field]).has(key);
}

/** The place of the column's header among the field's spellings, if it is one. */
function placeOf(column: Column, field: ImportField, layout: Layout): number | undefined {
  const spellings = placesIn(layout.headers[field]);
  const { key, base, terms } = column;
  if (field === 'status' && offSaleStatusOf(column)) return spellings.size;
  if (field === 'reorderPoint' && terms.measure === 'minimum' && isSpelling(base, 'stock', layout))
    return spellings.size;
  // `Price per (kg)` holds a price and no number of units, and `Stock (min)` holds no stock.
  const needsWholeHeader = field === 'pricePer' || field === 'costPer' || terms.measure;
  return spellings.get(key) ?? (needsWholeHeader ? undefined : spellings.get(base));
}

function isFlag(column: Column): boolean {
  const asks = column.name.endsWith('?') || MAY_BE_FLAGS.test(column.key);
  return column.holdsOnly(YES, NO, /^backorder$/) && (asks || !column.looksNumeric);
}

/** `Qty (per box)` counts nothing that is on hand. */
export function isRate({ terms }: Column): boolean {
  return terms.per !== undefined || /^(per|pro|je|par|por) /i.test(terms.rest ?? '');
}

/** Whether its terms or its cells show that a column does not hold what its name suggests. */
function isRuledOut(column: Column, field: ImportField, layout: Layout): boolean {
  if (field === 'stock') return isFlag(column) || isRate(column);
  if (field === 'price' || field === 'unitCost') return column.terms.isTotal === true;
  if (field === 'pricePer')
    return !column.looksEmpty && (!column.looksNumeric || column.mostly((text) => /[.,]\d?[1-9]0?$/.test(text)));
  if (field === 'status') return column.holdsOnly(CONDITION);
  if (field === 'name') return MAY_BE_ROW_NUMBERS.test(column.base) && column.looksWhole;
  if (field === 'weightGrams')
    return gramsPerUnit(column, layout) === undefined && !column.mostly((text) => /\d\s*(k?g|lbs?|oz)$/i.test(text));
  return false;
}

export function gramsPerUnit({ key, terms, mapped }: Column, layout: Layout): number | undefined {
  return GRAMS_IN[terms.unit ?? layout.weightUnit ?? (mapped || /(grams|g)$/.test(key) ? 'g' : '')];
}

/** What speaks against a column, the weightiest first. */
function doubtsAbout(column: Column, field: ImportField, layout: Layout, shop: Shop): boolean[] {
  const { currencySign, includesTax, rest, per } = column.terms;
  return [
    column.looksEmpty && !layout.firstFilled?.includes(field),
    NUMBER_FIELDS.includes(field) && !column.looksEmpty && !column.looksNumeric,
    field === 'status' && layout.name === 'generic' && !holdsStatuses(column),
    field === 'sku' && MAY_BE_ROW_NUMBERS.test(column.base) && column.mostly((text) => /^\d{1,3}$/.test(text)),
    currencySign !== undefined && !canMean(currencySign, shop.currency),
    rest !== undefined && !isSpelling(column.key, field, layout),
    per !== undefined,
    includesTax === !(field === 'price' && shop.pricesIncludeTax),
  ];
}

/** The columns that may hold a field, the likeliest first. */
export function candidatesFor(field: ImportField, columns: Column[], layout: Layout, shop: Shop): Column[] {
  const ranked = columns.flatMap((column) => {
    const place = placeOf(column, field, layout);
    if (place === undefined || isRuledOut(column, field, layout)) return [];
    const doubt = doubtsAbout(column, field, layout, shop).reduce((sum, applies) => 2 * sum + Number(applies), 0);
    return { column, doubt, place: place + (column.key === column.base ? 0 : 0.5) };
  });
  return ranked.sort((a, b) => a.doubt - b.doubt || a.place - b.place).map(({ column }) => column);
}
