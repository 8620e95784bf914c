import 'reflect-metadata';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { PRODUCT_TEXT_LIMITS } from '../../../dist/src/products/bulk-products.js';
import { data, outcome } from '../../support/client.js';
import { openApi } from '../../support/contract.js';
import { importFile, resultOf, sendFile } from '../../support/imports.js';
import { unique, useShop } from '../../support/shop.js';
import { eventually } from '../../support/wait.js';
import { workbookOf } from '../../support/workbook.js';

const shop = useShop();

const run = (content, query, fields) => importFile(shop.admin, content, query, fields);
const find = async (sku) => (await data(shop.admin.get(`/products?sku=${encodeURIComponent(sku)}`)))[0];
const issue = (row, column, text) => ({ row, column, message: expect.stringContaining(text) });

/** Locks a product's levels, so that an import stops in its last step. */
async function holdLevels(product) {
  const client = new pg.Client(shop.database.url);
  await client.connect();
  await client.query('BEGIN');
  await client.query('SELECT FROM stock_levels WHERE product_id = $1 FOR UPDATE', [product.id]);
  const waiting = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  return {
    awaitWaiters: (count) => eventually(async () => expect(await shop.sql(waiting)).toHaveLength(count)),
    release: () => client.end(),
  };
}

describe('an import', () => {
  test('creates products, counts their stock at cost, and changes nothing the second time', async () => {
    const file = 'Item Code,Product,Unit Price,Qty,Cost,Shelf\nNEW-1,Mug,$12.50,4,3.10,A\nNEW-2,Cup,3,,,B\n';
    const accepted = await sendFile(shop.admin, file);
    expect(accepted.status).toBe(202);
    expect(accepted.headers.location).toBe(`/api/v1/imports/${accepted.body.data.id}`);
    const result = await resultOf(shop.admin, accepted.body.data);
    expect(result).toMatchObject({ status: 'completed', progress: 100, created: 2, stockChanges: 1, errors: [] });
    expect(result.columns.map(({ field }) => field)).toEqual(['sku', 'name', 'price', 'stock', 'unitCost', null]);
    const mug = await find('NEW-1');
    expect(mug).toMatchObject({ name: 'Mug', price: 1250, unit: 'each', status: 'active', version: 1 });
    expect(await shop.stock(await find('NEW-2'))).toEqual({ onHand: 0, reserved: 0, available: 0 });

    expect(await run(file)).toMatchObject({ created: 0, updated: 0, unchanged: 2, stockChanges: 0 });
    expect(await find('NEW-1')).toEqual(mug);
    expect(await data(shop.admin.get(`/inventory/movements?product_id=${mug.id}`))).toMatchObject([
      { quantity: 4, reason: 'count', referenceType: 'import', referenceId: result.id, valueChange: 1240 },
    ]);
    expect((await data(shop.admin.get('/imports'))).map(({ id }) => id)).toContain(result.id);
    await eventually(async () => {
      expect(shop.server.logs.filter(({ importId }) => importId === result.id)).toMatchObject([
        { event: 'import_completed', created: 2 },
      ]);
      expect(await shop.sql('SELECT 1 FROM import_chunks UNION ALL SELECT 1 FROM import_rows')).toEqual([]);
    });
  });

  test('leaves absent columns alone, clears empty cells, and matches SKUs in any case', async () => {
    const product = await shop.product({ description: 'Kept', barcode: '123', unit: 'kg', stock: 5 });
    const result = await run(`sku,price,barcode,unit\n${product.sku.toLowerCase()},7,,\n`);
    expect(result).toMatchObject({ created: 0, updated: 1 });
    const changes = { price: 700, barcode: null, version: 2, updatedAt: expect.any(String) };
    expect(await find(product.sku)).toEqual({ ...product, ...changes });
    expect((await shop.stock(product)).onHand).toBe(5);
  });

  test('keeps leading zeros, Windows-1252 letters and guarded formulas as text', async () => {
    const file = "SKU,Name,Price,Barcode\r\n0000101209159,München,1,0000101209159\r\nFORMULA,'=1+1,1,\r\n";
    expect((await run(Buffer.from(file, 'latin1'))).warnings).toEqual([issue(null, null, 'München')]);
    expect(await find('0000101209159')).toMatchObject({ name: 'München', barcode: '0000101209159' });
    expect((await find('FORMULA')).name).toBe('=1+1');
    expect(await run(`\uFEFF${file}`)).toMatchObject({ unchanged: 2, warnings: [] });
  });

  test('writes nothing for one bad row, unless it may skip those', async () => {
    const file = 'sku,name,price\nOK-1,Mug,1\nBAD-1,Cup\0,n/a\nTWICE,A,1\ntwice,A,2\nOK-1,Mug,1.00\n';
    const errors = [
      issue(3, 'name', 'control characters'),
      issue(3, 'price', 'not a number'),
      issue(4, 'sku', 'rows 4, 5'),
      issue(5, 'sku', 'rows 4, 5'),
    ];
    expect(await run(file)).toMatchObject({ status: 'failed', created: 0, errors });
    expect(await find('OK-1')).toBeUndefined();
    const warnings = [issue(6, 'sku', 'repeats row 2')];
    expect(await run(file, 'skip_invalid=true')).toMatchObject({
      status: 'completed',
      created: 1,
      skipped: 3,
      errors,
      warnings,
    });
    expect([(await find('OK-1')).price, await find('TWICE')]).toEqual([100, undefined]);
  });

  test('previews a workbook through a mapping in a dry run', async () => {
    const file = await workbookOf({
      Liste: [
        ['Nr', 'Text', 'VK', 'Qty'],
        ['DRY-1', 'Becher', '1.234', 9],
      ],
    });
    expect(await run(file, 'dry_run=true')).toMatchObject({
      status: 'failed',
      errors: [issue(1, null, 'No column holds the SKU')],
      preview: [{ row: 2, cells: ['DRY-1', 'Becher', '1.234', '9'], values: null }],
    });
    const mapping = JSON.stringify({ nr: 'sku', Text: 'name', VK: 'price', Qty: null });
    const result = await run(file, 'dry_run=true&number_format=decimal_comma', { mapping });
    expect(result).toMatchObject({ status: 'completed', created: 1, source: { format: 'xlsx', sheet: 'Liste' } });
    expect(result.preview[0].values).toEqual({ sku: 'DRY-1', name: 'Becher', price: 123_400 });
    expect(await find('DRY-1')).toBeUndefined();
  });

  test('refuses counts below what is reserved, counts of lots, and new products without a price', async () => {
    const [reserved, byLot] = [await shop.product({ stock: 5 }), await shop.product({ tracksLots: true })];
    await shop.order(reserved, 3);
    const result = await run(
      `sku,name,qty\n${reserved.sku},X,2\n${byLot.sku},X,1\nUNPRICED,X,1\n`,
      'skip_invalid=true',
    );
    expect(result).toMatchObject({
      skipped: 3,
      errors: [issue(2, 'qty', 'below the 3'), issue(3, 'qty', 'by lot'), issue(4, 'sku', 'needs a price')],
    });
    expect((await find(reserved.sku)).name).toBe(reserved.name);
  });

  test('names the row when an order reserves the stock during the import', async () => {
    const product = await shop.product({ stock: 5 });
    const hold = await holdLevels(product);
    const order = shop.order(product, 4);
    await hold.awaitWaiters(1);
    const started = await data(sendFile(shop.admin, `sku,qty\n${product.sku},2\n`));
    await hold.awaitWaiters(2);
    await hold.release();
    await order;
    expect(await resultOf(shop.admin, started)).toMatchObject({
      status: 'failed',
      errors: [issue(2, 'qty', 'below the 4')],
    });
  });

  test('counts at the location that it is given', async () => {
    const { id } = await data(shop.admin.post('/locations', { code: 'BACK', name: 'Back room' }));
    await run('sku,name,price,qty\nBACK-1,Mug,1,6\n', `location_id=${id}`);
    const { locations } = await data(shop.admin.get(`/products/${(await find('BACK-1')).id}/inventory`));
    expect(locations).toMatchObject([
      { code: 'BACK', onHand: 6 },
      { code: 'MAIN', onHand: 0 },
    ]);
  });

  test('refuses a bad mapping, an unknown location and a file over 100 MB at once', async () => {
    const send = (query, fields) => outcome(sendFile(shop.admin, 'sku\nA', query, fields));
    expect(await send('mapping=[]')).toBe('400 VALIDATION_ERROR');
    expect(await send('', { mapping: '{"A": "colour"}' })).toBe('400 VALIDATION_ERROR');
    expect(await send('location_id=019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21')).toBe('404 NOT_FOUND');
    const body = new FormData();
    body.set('file', new Blob([Buffer.alloc(101 * 1024 * 1024)]), 'large.csv');
    const headers = { authorization: `Bearer ${shop.admin.token}` };
    expect((await fetch(`${shop.server.url}/api/v1/imports`, { method: 'POST', headers, body })).status).toBe(413);
  });

  test('holds text to the limits of the product routes', () => {
    const { properties } = openApi.components.schemas.SaveProductDto;
    for (const [field, { max }] of Object.entries(PRODUCT_TEXT_LIMITS))
      expect([field, max]).toEqual([field, properties[field].maxLength ?? 255]);
  });
});

describe('the import command', () => {
  function save(content) {
    const path = join(process.env.TEST_SCRATCH, unique('import'));
    writeFileSync(path, content);
    return path;
  }

  test('prints a summary, and exits with 1 where it wrote nothing', async () => {
    const path = save('Nr,Name,Price,Shelf\nCLI-1,Mug,2,A\nCLI-2,Cup,free,B\n');
    const failed = await shop.run('import', path, '--mapping', '{"Nr": "sku"}');
    expect(failed).toMatchObject({ code: 1, stdout: expect.stringContaining('Row 3, Price: "free" is not a number.') });
    const done = await shop.run('import', path, '--mapping', '{"Nr": "sku"}', '--skip-invalid');
    expect(done).toMatchObject({ code: 0, stdout: expect.stringMatching(/Ignored: Shelf\n.*Imported: 1 created/s) });
    expect((await find('CLI-1')).price).toBe(200);
  });

  test('refuses a file over 100 MB', async () => {
    const path = save('');
    truncateSync(path, 101 * 1024 * 1024);
    expect(await shop.run('import', path)).toMatchObject({ code: 1, stderr: expect.stringContaining('100 MB') });
  });
});

test('a kill in the last step leaves no half import, and the next start completes it once', async () => {
  const product = await shop.product({ stock: 1 });
  const rows = Array.from({ length: 2500 }, (_value, index) => `KILL-${index},Mug,1,2\n`);
  const written = () =>
    shop.sql(`SELECT count(*)::int AS products, coalesce(sum(on_hand), 0)::int AS units
      FROM products p JOIN stock_levels l ON l.product_id = p.id WHERE sku LIKE 'KILL-%'`);
  const hold = await holdLevels(product);
  const started = await data(sendFile(shop.admin, `sku,name,price,qty\n${product.sku},Renamed,1,9\n${rows.join('')}`));
  await hold.awaitWaiters(1);
  expect(await data(shop.admin.get(`/imports/${started.id}`))).toMatchObject({ status: 'running' });
  await shop.server.kill();
  await hold.release();
  expect(await written()).toEqual([{ products: 0, units: 0 }]);
  expect(await shop.sql('SELECT name FROM products WHERE id = $1', [product.id])).toEqual([{ name: product.name }]);

  // Stands in for the 20 seconds in which the queue misses the job's heartbeat.
  await shop.sql("UPDATE pgboss.job SET state = 'retry' WHERE name = 'import' AND state = 'active'");
  await shop.server.start();
  expect(await resultOf(shop.admin, started)).toMatchObject({ status: 'completed', created: 2500, updated: 1 });
  expect(await written()).toEqual([{ products: 2500, units: 5000 }]);
  await shop.expectBooksToAgree();
});
