import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { openTable } from '../../../src/files/spreadsheets/reading/open-table.js';
import { topRowsOf } from '../../../src/files/spreadsheets/reading/table.js';
import { importFile, withFile } from '../../support/imports.js';
import { describeWithShared, sharedPath } from '../../support/shared-folder.js';
import { useShop } from '../../support/shop.js';

const DATA = sharedPath('data');

describeWithShared('data')('public catalogues', () => {
  const shop = useShop();

  async function load(path) {
    const [{ now }] = await shop.sql('SELECT now()');
    const result = await importFile(shop.admin, readFileSync(join(DATA, path)));
    const products = await shop.sql(
      `SELECT p.*, p.price::int, l.on_hand::int FROM products p JOIN stock_levels l ON l.product_id = p.id
       WHERE p.created_at >= $1`,
      [now],
    );
    const sum = (name) => products.reduce((total, product) => total + product[name], 0);
    return { result, products, sum, bySku: (sku) => products.find((product) => product.sku === sku) };
  }

  test('Northwind imports with its ids as SKUs', async () => {
    const { result, products, sum, bySku } = await load('northwind/products.csv');
    expect(result).toMatchObject({ status: 'completed', created: 77, errors: [] });
    expect([sum('price'), sum('on_hand')]).toEqual([222_271, 3119]);
    expect(products.filter(({ status }) => status === 'discontinued')).toHaveLength(8);
    expect(bySku('77').name).toBe('Original Frankfurter grüne Soße');
  });

  test("a Shopify export gets SKUs from handle and options, and variants take their product's title", async () => {
    const { result, products, sum, bySku } = await load('shopify/apparel.csv');
    expect(result).toMatchObject({ status: 'completed', created: 22, errors: [], source: { layout: 'shopify' } });
    expect([sum('price'), sum('on_hand')]).toEqual([129_500, 22]);
    expect(new Set(products.map(({ family }) => family)).size).toBe(20);
    expect(bySku('classic-varsity-top-large')).toMatchObject({
      name: 'Classic Varsity Top',
      options: { Size: 'Large' },
    });
  });

  test('a WooCommerce export turns variable parents into families, and leaves the grouped row out', async () => {
    const { result, products, sum } = await load('woocommerce/sample_products.csv');
    expect(result).toMatchObject({ status: 'completed', created: 22, errors: [] });
    expect(result.warnings.map(({ column }) => column)).toEqual(['In stock?', 'Sale price', 'Weight (lbs)', null]);
    expect(result.warnings.at(-1)).toMatchObject({ row: 24, message: expect.stringContaining('grouped') });
    expect(sum('price')).toBe(69_305);
    expect(new Set(products.map(({ family }) => family))).toEqual(new Set([null, 'woo-vneck-tee', 'woo-hoodie']));
  });

  test('the table reader gives the rows of each csv-spectrum file', async () => {
    const folder = join(DATA, 'csv-spectrum');
    const names = readdirSync(join(folder, 'csvs'));
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const [header, ...rows] = await withFile(readFileSync(join(folder, 'csvs', name)), async (file) =>
        topRowsOf((await openTable(file)).rows()),
      );
      const records = rows.map(({ cells }) =>
        Object.fromEntries(header.cells.map((key, at) => [key, cells[at] ?? ''])),
      );
      const expected = JSON.parse(readFileSync(join(folder, 'json', name.replace(/csv$/, 'json')), 'utf8'));
      expect({ [name]: records }).toEqual({ [name]: expected });
    }
  });
});
