// Each file in `files` stands for a kind that was once misread or refused.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { data } from '../../support/client.js';
import { download } from '../../support/downloads.js';
import { importFile } from '../../support/imports.js';
import { useAuditedShop } from '../../support/shop.js';

const FILES = join(import.meta.dirname, 'files');
const shop = useAuditedShop();
let back;

beforeAll(async () => void (back = await data(shop.admin.post('/locations', { code: 'BACK', name: 'Back room' }))));

const run = (name, query) => importFile(shop.admin, readFileSync(join(FILES, name)), query);
const issue = (row, column, text) => expect.objectContaining({ row, column, message: expect.stringContaining(text) });

async function stored(sku) {
  const [product] = await data(shop.admin.get(`/products?sku=${sku}`));
  if (!product) return undefined;
  const { locations } = await data(shop.admin.get(`/products/${product.id}/inventory`));
  const [last] = await data(shop.admin.get(`/inventory/movements?product_id=${product.id}`));
  return {
    ...product,
    ...Object.fromEntries(locations.map(({ code, onHand }) => [code, onHand])),
    value: last?.valueAfter,
    locations,
  };
}

/** For each file the products that it stores, and a warning that it must give. */
const READ = {
  'cost-decimals.csv': [{ 'CD-1': { MAIN: 500, value: 1875 } }],
  'empty-sheet-wins.xlsx': [{ 'SH-1': { status: 'active' } }],
  'euro-format.xlsx': [{}, issue(expect.any(Number), expect.any(String), '"€"')],
  'german.csv': [{ 'DE-1': { name: 'Gießkanne', price: 790, MAIN: 3, status: 'active' } }],
  'in-stock-flag.csv': [{ 'FL-1': { MAIN: 0 } }, issue(1, 'In stock?', 'Not read')],
  'item-is-line-number.csv': [{ 'LN-40': { name: 'Hinge 40 mm' }, 'LN-60': { name: 'Hinge 60 mm' } }],
  'loyverse.csv': [{ 'LV-1': { name: 'Lemonade', price: 250, MAIN: 24 } }],
  'magento-disabled.csv': [{ 'MA-1': { status: 'draft', price: 2500, MAIN: 8 } }],
  'markup-formula.xlsx': [{}, issue(expect.any(Number), expect.any(String), 'rounded to 8.75')],
  'merged-description.xlsx': [{ 'MG-L': { description: expect.any(String) } }],
  'odoo.csv': [{ 'OD-1': { name: 'Desk lamp', price: 3500, MAIN: 4 } }],
  'prestashop.csv': [{ 'PS-250': { price: 600, MAIN: 30, unit: 'each' } }],
  'price-eur-header.csv': [{ 'PE-1': { price: 800 } }, issue(1, 'Price (EUR)', 'without conversion')],
  'qualifier-min.csv': [{ 'QM-1': { MAIN: 0, reorderPoint: 5 } }],
  'qualifier-per-100.csv': [{ 'QP-1': { price: 400, pricePer: 100 } }],
  'shopify-oversold.csv': [
    { 'OS-1': { MAIN: 0 }, 'OS-2': { MAIN: 4 } },
    issue(2, 'Variant Inventory Qty', 'counted as 0'),
  ],
  'square.csv': [
    {
      'SQ-S': { displayName: 'Rye loaf (Small)', MAIN: 12, status: 'active' },
      'SQ-L': { displayName: 'Rye loaf (Large)', MAIN: 7 },
      'SQ-E': { displayName: 'Easter bun', status: 'discontinued' },
    },
  ],
  'zeros-google-sheets.xlsx': [{ '00731': { barcode: '036000291452' }, '00088': {} }],
};

test.each(Object.entries(READ))('%s', async (name, [products, warning]) => {
  expect(await run(name)).toMatchObject({
    status: 'completed',
    errors: [],
    warnings: expect.arrayContaining(warning ? [warning] : []),
  });
  for (const [sku, fields] of Object.entries(products)) expect(await stored(sku)).toMatchObject(fields);
});

const CHECKS = {
  async 'other-location.csv'(name) {
    const { id } = await shop.product({ sku: 'LOC-1', stock: 10 });
    await data(shop.admin.put(`/products/${id}/inventory`, { onHand: 1, locationId: back.id }));
    expect(await run(name)).toMatchObject({ updated: 1, warnings: [] });
    expect(await stored('LOC-1')).toMatchObject({ MAIN: 10, BACK: 3, name: 'Enamel mug' });
  },
  async 'unquoted-comma.csv'(name) {
    expect(await run(name)).toMatchObject({ status: 'failed', errors: [issue(3, null, '6 cells and the header 5')] });
  },
  async 'shopify-products.csv'(name) {
    await run(name);
    expect(await stored('LT-1')).toMatchObject({ barcode: '5012345678900', MAIN: 9 });
  },
  async 'shopify-inventory.csv'(name) {
    await run('shopify-products.csv');
    expect(await run(name)).toMatchObject({ updated: 1, warnings: [issue(2, 'Location', 'no location "Shop"')] });
    expect(await stored('LT-1')).toMatchObject({ MAIN: 2, family: 'linen-towel' });
  },
  async 'repeat-beside-bad-row.csv'(name) {
    const errors = [issue(2, 'SKU', '"RP-1" is in rows 2, 3'), issue(3, 'Name', 'empty')];
    expect(await run(name, 'skip_invalid=true')).toMatchObject({ created: 0, skipped: 2, errors });
  },
  async 'sections-and-total.xlsx'(name) {
    const { created, warnings } = await run(name);
    expect([created, warnings.at(0).message, warnings.at(-1).message]).toEqual([
      2,
      expect.stringContaining('heading'),
      expect.stringContaining('totals'),
    ]);
  },
  async 'libreoffice.ods'(name) {
    expect(await run(name)).toMatchObject({ status: 'failed', errors: [issue(null, null, 'ODS')] });
  },
};

test.each(Object.entries(CHECKS))('%s', (name, check) => check(name));

test('every file has its test', () => {
  expect(readdirSync(FILES).sort()).toEqual(Object.keys({ ...READ, ...CHECKS }).sort());
});

describe('the fields of a warehouse travel', () => {
  test.each(['csv', 'xlsx'])(
    'further barcodes, and stock and bins by location, come back from %s exports',
    async (format) => {
      const lists = [
        [
          { code: `0${format}`, quantity: 1 },
          { code: `1${format}`, quantity: 12 },
        ],
        [{ code: `a; b x 2${format}`, quantity: 1 }],
      ];
      const products = await Promise.all(
        lists.map((barcodes) => shop.product({ barcodes, stock: 4, family: format, options: { Size: 'S' } })),
      );
      const [{ id, sku }] = products;
      await data(shop.admin.put(`/products/${id}/inventory`, { onHand: 3, locationId: back.id, bin: '07-A' }));
      const exported = async (path) => (await download(shop.admin.get(`${path}&format=${format}`))).body;
      const files = [await exported(`/products?family=${format}`), await exported(`/inventory?product_id=${id}`)];
      for (const file of files)
        expect(await importFile(shop.admin, file)).toMatchObject({ updated: 0, errors: [], warnings: [] });

      await data(shop.admin.put(`/products/${id}/inventory`, { onHand: 0, locationId: back.id, bin: null }));
      for (const product of products) await data(shop.admin.patch(`/products/${product.id}`, { barcodes: [] }));
      for (const file of files) await importFile(shop.admin, file);
      expect(await stored(sku)).toMatchObject({
        name: 'Enamel mug',
        barcodes: lists[0],
        locations: [
          { onHand: 3, bin: '07-A' },
          { onHand: 4, bin: null },
        ],
      });
      expect((await stored(products[1].sku)).barcodes).toEqual(lists[1]);
    },
  );

  test('a new product may have a row or a column for each location', async () => {
    const rows = 'SKU,Name,Price,Location,Qty\nROWS,Mug,1,MAIN,2\nROWS,Mug,1,Back room,5\n';
    expect(await importFile(shop.admin, rows)).toMatchObject({
      created: 1,
      unchanged: 0,
      stockChanges: 2,
      warnings: [],
    });
    expect(await importFile(shop.admin, 'SKU,Name,Price,Qty (MAIN),Qty (BACK)\nCOLUMNS,Mug,1,2,5\n')).toMatchObject({
      created: 1,
      stockChanges: 2,
    });
    for (const sku of ['ROWS', 'COLUMNS']) expect(await stored(sku)).toMatchObject({ MAIN: 2, BACK: 5 });
  });

  test('equal counts at two places that the shop lacks are not taken for one', async () => {
    const { errors } = await importFile(
      shop.admin,
      'SKU,Name,Price,Location,Qty\nTWO,Mug,1,Leeds,2\nTWO,Mug,1,York,2\n',
    );
    expect(errors).toEqual([issue(2, 'SKU', 'rows 2, 3'), issue(3, 'SKU', 'rows 2, 3')]);
  });

  test('a cost for stock that does not grow says that it did nothing', async () => {
    const file = (cost) => `SKU,Name,Price,Qty,Cost\nCOST,Mug,1,2,${cost}\n`;
    for (let twice = 0; twice < 2; twice++) expect((await importFile(shop.admin, file('0.50'))).warnings).toEqual([]);
    expect((await importFile(shop.admin, file('0.60'))).warnings).toEqual([issue(2, 'Cost', 'did nothing')]);
    expect((await stored('COST')).value).toBe(100);
  });
});
