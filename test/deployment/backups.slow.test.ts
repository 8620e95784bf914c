import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, beforeAll, beforeEach, expect, test } from '@jest/globals';
import QRCode from 'qrcode';
import { data } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { useMailServer } from '../support/mail-server.js';
import { freePort } from '../support/ports.js';
import { runCommand } from '../support/server.js';
import { PASSWORD, Shop, useShop } from '../support/shop.js';
import { enrolTotp } from '../support/totp.js';

const mailbox = useMailServer();
// Its mail server is dead, so that mail is still queued when the backup is made.
const shop = useShop(async () => ({ SMTP_URL: `smtp://127.0.0.1:${await freePort()}` }));
const folder = mkdtempSync(join(process.env.TEST_SCRATCH, 'backups-'));
const file = join(folder, 'shop.backup');
const moved = new Shop();
let empty, product, order, customer, factor, image, png;

const TABLES = [
  'products',
  'stock_movements',
  'stock_levels',
  'orders',
  'order_lines',
  'payments',
  'invoices',
  'invoice_counters',
  'categories',
  'locations',
  'users',
];
const contentOf = (of) =>
  Promise.all(TABLES.map((table) => of.sql(`SELECT t::text AS row FROM ${table} t ORDER BY t::text COLLATE "C"`)));

beforeAll(async () => {
  customer = await shop.user();
  factor = await enrolTotp(customer);
  product = await shop.product({ stock: 5, name: 'Käse \\. \u2028 𝄞', description: 'one\r\n\\.\n\ttwo \\N' });
  png = await QRCode.toBuffer('shelf');
  image = await data(shop.admin.post(`/products/${product.id}/images`).attach('file', png, 'a.png'));
  const parent = await data(shop.admin.post('/categories', { name: 'Food' }));
  await data(shop.admin.post('/categories', { name: 'Cheese', parentId: parent.id }));
  await data(shop.admin.patch(`/categories/${parent.id}`, { name: 'Groceries' }));
  order = await shop.paidOrder(product, 2, customer);
  await customer.get(`/orders/${order.id}/invoice`).expect(200);
  expect(await shop.run('backup', file)).toMatchObject({ code: 0 });
});
beforeEach(async () => void (empty = await createDatabase({ empty: true })));
afterEach(() => moved.close().then(() => empty.drop()));

test('a backup replaces no file, and a restore no shop', async () => {
  const [again, restore] = await Promise.all([shop.run('backup', file), shop.run('restore', file)]);
  expect([again, restore]).toMatchObject([
    { code: 1, stderr: expect.stringContaining('exists already') },
    { code: 1, stderr: expect.stringContaining('in use already') },
  ]);
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -200), 'damaged'],
  [
    'from a later release',
    (bytes) => gzipSync(gunzipSync(bytes).toString().replace('"migrations":[', '"migrations":["Later9999999999999",')),
    'later release',
  ],
])('a backup that is %s is refused, and leaves the database empty', async (_name, spoil, message) => {
  writeFileSync(`${file}.bad`, spoil(readFileSync(file)));
  expect(await runCommand(['restore', `${file}.bad`], { DATABASE_URL: empty.url })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(await query(empty.url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
});

test('a shop moves into an embedded database and out to an external one, whole', async () => {
  const embedded = { DATA_DIR: join(folder, 'embedded') };
  expect(await runCommand(['restore', file], embedded)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('set APP_SECRET'),
  });
  const { APP_SECRET } = shop.settings;
  const since = new Date().toISOString();
  expect(await runCommand(['backup', `${file}.2`], { ...embedded, APP_SECRET })).toMatchObject({ code: 0 });
  const { code, stdout } = await runCommand(['restore', `${file}.2`], { DATABASE_URL: empty.url, APP_SECRET });
  expect([code, stdout.includes('APP_SECRET')]).toEqual([0, false]);

  await moved.open({ DATABASE_URL: empty.url, APP_SECRET, SMTP_URL: mailbox.url });
  expect(await contentOf(moved)).toEqual(await contentOf(shop));
  // A follower may hold changes that the backup lacks, so a restore makes every record come again.
  for (const list of ['/products', '/inventory', '/orders'])
    expect(await data(moved.admin.get(`${list}?updated_since=${since}`))).toHaveLength(1);
  expect(Buffer.from(await (await fetch(moved.server.url + image.url)).arrayBuffer())).toEqual(png);
  await mailbox.take(customer.user.email, /receipt/);
  const { mfaToken } = await data(
    moved.anonymous.post('/auth/sign-in', { email: customer.user.email, password: PASSWORD }),
  );
  await data(moved.anonymous.post('/auth/mfa/verification', { mfaToken, code: factor.recoveryCodes[0] }));
  await data(moved.admin.post(`/orders/${order.id}/fulfillments`));
  expect((await moved.order(product)).number).toBe(order.number + 1);
  await moved.expectBooksToAgree();
});
