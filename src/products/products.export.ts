import { type Cursors, onlyRow, type Reader, sql } from '../common/database/index.js';
import type { Table, TableColumn } from '../files/spreadsheets/index.js';
import { optionsInOrder } from './options.js';
import { type PlainProductRow, PRODUCT_COLUMNS } from './products.queries.js';
import type { Matching, Params } from './search/matching.queries.js';

const TERM_COLUMNS: TableColumn<PlainProductRow>[] = [
  { header: 'Price per', type: 'integer', value: (product) => product.pricePer },
  { header: 'Tax class', type: 'text', value: (product) => product.taxClass, width: 12 },
  { header: 'Weight (grams)', type: 'integer', value: (product) => product.weightGrams },
  { header: 'Tracks stock', type: 'text', value: (product) => (product.tracksStock ? 'yes' : 'no'), width: 12 },
];

function optionsOf(product: PlainProductRow): string | null {
  return product.optionOrder.length > 0 ? JSON.stringify(optionsInOrder(product)) : null;
}

/** Codes that the plain list could not tell apart from its own signs go as JSON. */
function barcodesOf({ barcodes }: PlainProductRow): string | null {
  if (barcodes.some(({ code }) => /[;,|{\s]/.test(code))) return JSON.stringify(barcodes);
  return barcodes.map(({ code, quantity }) => (quantity > 1 ? `${code} x ${quantity}` : code)).join('; ') || null;
}

const BARCODES: TableColumn<PlainProductRow> = {
  header: 'Further barcodes',
  type: 'text',
  value: barcodesOf,
  width: 30,
};

/** A shop that uses none of these fields gets the ten columns that its programs were written for. */
async function termColumnsFor(reader: Reader, where: string, params: Params): Promise<TableColumn<PlainProductRow>[]> {
  const anyWith = (condition: string): string => `EXISTS (SELECT FROM products p WHERE ${where} AND (${condition}))`;
  const used = sql<Params, { terms: boolean; barcodes: boolean }>(`
    SELECT ${anyWith("p.price_per <> 1 OR p.tax_class <> 'standard' OR p.weight_grams IS NOT NULL OR NOT p.tracks_stock")} AS terms,
      ${anyWith("p.barcodes <> '[]'")} AS barcodes`);
  const { terms, barcodes } = onlyRow(await reader.query(used, params));
  return [...(terms ? TERM_COLUMNS : []), ...(barcodes ? [BARCODES] : [])];
}

/** It imports back unchanged. It has no stock, so that importing an old one never brings sold units back. */
export async function productsTable(
  reader: Reader,
  cursors: Cursors,
  { where, orderBy, params }: Matching,
  isForCustomer: boolean,
): Promise<Table<PlainProductRow>> {
  const termColumns = await termColumnsFor(reader, where, params);
  const all = sql<Params, PlainProductRow>(
    `SELECT ${PRODUCT_COLUMNS} FROM products p WHERE ${where} ORDER BY ${orderBy}`,
  );
  return {
    name: 'products',
    title: 'Products',
    rows: cursors.rows(all, params),
    columns: [
      { header: 'SKU', type: 'text', value: (product) => product.sku },
      { header: 'Name', type: 'text', value: (product) => product.name, width: 38 },
      { header: 'Description', type: 'text', value: (product) => product.description, width: 50 },
      { header: 'Price', type: 'money', value: (product) => product.price },
      { header: 'Barcode', type: 'text', value: (product) => product.barcode, width: 16 },
      { header: 'Unit', type: 'text', value: (product) => product.unit, width: 8 },
      { header: 'Status', type: 'text', value: (product) => product.status, width: 12 },
      { header: 'Family', type: 'text', value: (product) => product.family },
      { header: 'Options', type: 'text', value: optionsOf, width: 30 },
      { header: 'Reorder point', type: 'integer', value: (product) => (isForCustomer ? null : product.reorderPoint) },
      ...termColumns,
    ],
  };
}
