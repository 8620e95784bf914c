import { type Cursors, sql } from '../common/database/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import type { ProductsQuery } from './products.dto.js';
import { matchingProducts, type Params, type PlainProductRow, PRODUCT_COLUMNS } from './products.queries.js';

function optionsOf({ options }: PlainProductRow): string | null {
  return Object.keys(options).length > 0 ? JSON.stringify(options) : null;
}

/** It imports back unchanged. It has no stock, so that importing an old one never brings sold units back. */
export function productsTable(cursors: Cursors, query: ProductsQuery, isForCustomer: boolean): Table<PlainProductRow> {
  const { where, orderBy, params } = matchingProducts(query, isForCustomer);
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
    ],
  };
}
