import { describe, expect, test } from '@jest/globals';
import { data, outcome } from '../support/client.js';
import { csvRows, download, pdfPages } from '../support/downloads.js';
import { importFile } from '../support/imports.js';
import { unique, useAuditedShop } from '../support/shop.js';
import { testWith } from '../support/tools.js';

const shop = useAuditedShop();

const CHEESE = { name: 'Cheese', unit: 'g', price: 1290, pricePer: 1000, weightGrams: 1, taxClass: 'reduced' };
const SHIRT = { name: 'Shirt', options: { Length: 'Long', Fit: 'Slim' } };

const get = (path) => data(shop.admin.get(path));
const post = (path, body = {}) => data(shop.admin.post(path, body));
const fileOf = async (path) => (await download(shop.admin.get(path))).body;
const errorOf = async (request) => (await request).body.error;
const newSupplier = async () => (await post('/suppliers', { name: unique('Dairy') })).id;
const move = ({ id }, fields) => post('/inventory/movements', { productId: id, reason: 'adjustment', ...fields });
const rowOf = async (report, { id }) => (await get(`/reports/${report}`)).items.find((row) => row.productId === id);

describe('the terms of a product', () => {
  test('they survive a PUT and a sheet that do not know them', async () => {
    const { id, sku } = await shop.product({ ...CHEESE, taxClass: 'Reduced', tracksStock: false });
    await data(shop.admin.put(`/products/${id}`, { sku, name: 'Cheese', unit: 'g', price: 1300 }));
    expect(await importFile(shop.admin, `SKU,Price,Price per (kg)\n${sku},13.50,13.50`)).toMatchObject({ updated: 1 });
    expect(await get(`/products/${id}`)).toMatchObject({ ...CHEESE, price: 1350, tracksStock: false });
  });

  test.each(['csv', 'xlsx'])('a %s export imports back unchanged, and makes the same products anew', async (format) => {
    const family = unique('export');
    const kinds = [CHEESE, SHIRT, { name: 'Fitting', tracksStock: false }];
    const made = await Promise.all(kinds.map((kind) => shop.product({ ...kind, family })));
    const file = await fileOf(`/products?family=${family}&format=${format}`);
    expect(await importFile(shop.admin, file)).toMatchObject({ unchanged: 3, updated: 0, warningCount: 0 });
    for (const { id } of made) await data(shop.admin.delete(`/products/${id}`));
    expect(await importFile(shop.admin, file)).toMatchObject({ created: 3 });
    for (const { id, createdAt, updatedAt, ...fields } of made)
      expect(await get(`/products?sku=${fields.sku}`)).toMatchObject([fields]);
  });
});

describe('display names', () => {
  test.each([
    ['Mug', {}, 'Mug'],
    ['Shirt', SHIRT.options, 'Shirt (Long, Slim)'],
    ['Blue mug', { colour: 'blue', size: 'L' }, 'Blue mug (L)'],
    ['Hoodie - Navy Blue, XL', { Colour: 'Navy Blue', Size: 'XL' }, 'Hoodie - Navy Blue, XL'],
    ["Men's T-shirt", { Size: 'S', Cut: 'T' }, "Men's T-shirt (S, T)"],
    ['Salt & Pepper mill', { For: 'Pepper' }, 'Salt & Pepper mill (Pepper)'],
  ])('%s with %j is %s', async (name, options, displayName) => {
    expect(await shop.product({ name, options })).toMatchObject({ name, displayName });
  });

  test('options keep their order through an edit, and a new one comes last', async () => {
    const { id } = await shop.product(SHIRT);
    const edit = { name: 'Top', displayName: 'Ignored', options: { A: 'Red', Fit: 'Wide', Length: 'Long' } };
    expect((await data(shop.admin.patch(`/products/${id}`, edit))).displayName).toBe('Top (Long, Wide, Red)');
  });

  test('lines, stock lists, count sheets and reports tell variants apart', async () => {
    const shirt = await shop.product({ ...SHIRT, stock: 2, reorderPoint: 5 });
    const [name, lines] = ['Shirt (Long, Slim)', [{ sku: shirt.sku, quantity: 1 }]];
    expect((await shop.paidOrder(shirt)).lines).toMatchObject([{ name }]);
    const purchase = { supplierId: await newSupplier(), lines: [{ ...lines[0], unitCost: 1 }] };
    expect((await post('/purchase-orders', purchase)).lines).toMatchObject([{ name }]);
    const count = await post('/stock-counts');
    for (const row of [
      (await get(`/inventory?low_stock=true&product_id=${shirt.id}`))[0],
      (await post(`/stock-counts/${count.id}/entries`, { entries: lines })).lines[0],
      await rowOf('valuation', shirt),
      await rowOf('reorder', shirt),
    ])
      expect(row).toMatchObject({ name: 'Shirt', displayName: name });
    for (const path of ['/inventory', '/inventory/movements', '/reports/valuation'])
      expect(csvRows(await fileOf(`${path}?format=csv`)).find((row) => row.SKU === shirt.sku).Name).toBe(name);
  });

  testWith('pdftotext')('a label keeps the options of a long name, and says what its price buys', async () => {
    const shirt = await shop.product({ ...SHIRT, name: 'Washed linen shirt with a collar '.repeat(4) });
    const cheese = await shop.product(CHEESE);
    const [page] = pdfPages(await fileOf(`/labels?paper=letter&product_ids=${shirt.id},${cheese.id}`));
    expect(page).toMatch(/Washed linen.*… \(Long, Slim\)/);
    expect(page).toContain('12.90 USD / kg');
  });
});

test('a product whose opening stock is refused is not made', async () => {
  const phone = { sku: unique('PHONE'), name: 'Phone', price: 100, tracksSerials: true };
  expect((await shop.admin.post('/products', { ...phone, openingStock: { quantity: 2 } })).status).toBe(400);
  const { id } = await post('/products', { ...phone, openingStock: { quantity: 2, serials: ['A', 'B'] } });
  expect(await get(`/products/${id}/inventory`)).toMatchObject({ onHand: 2 });
});

describe('families', () => {
  const create = (skuPrefix, options, more = {}) =>
    shop.admin.post('/product-families', { name: 'Shirt', skuPrefix, price: 4900, options, ...more });

  test('each combination becomes a product, which the family finds', async () => {
    const options = { Colour: ['Sky blue', 'Red'], Size: ['S', 'M'] };
    const { family, products } = await data(create('TEE', options, { taxClass: 'Clothes' }));
    expect(products.map(({ sku, displayName }) => `${sku} ${displayName}`)).toEqual([
      'TEE-SKY-BLUE-S Shirt (Sky blue, S)',
      'TEE-SKY-BLUE-M Shirt (Sky blue, M)',
      'TEE-RED-S Shirt (Red, S)',
      'TEE-RED-M Shirt (Red, M)',
    ]);
    expect(products[3]).toMatchObject({ price: 4900, taxClass: 'clothes', options: { Colour: 'Red', Size: 'M' } });
    expect(await get(`/products?family=${family}`)).toEqual(expect.arrayContaining(products));
  });

  test('a taken SKU is named, and nothing is made', async () => {
    await shop.product({ sku: 'cap-m' });
    const error = await errorOf(create('CAP', { Size: ['S', 'M'] }));
    expect(error).toMatchObject({ code: 'ALREADY_EXISTS', details: { skus: ['cap-m'] } });
    expect(await get('/products?family=CAP')).toEqual([]);
  });

  test('chosen variants come with their own fields, stock and categories, or not at all', async () => {
    const { id: categoryId } = await post('/categories', { name: 'Hats' });
    const small = { options: { Size: 'S' }, barcode: 'HAT-CODE', openingStock: { quantity: 3, unitCost: 700 } };
    const large = { options: { Size: 'L' }, sku: 'BIG-HAT', price: 5900 };
    const createHats = (...variants) =>
      create('HAT', { Size: ['S', 'M', 'L'] }, { variants, categoryIds: [categoryId] });
    for (const options of [{ Size: 'XL' }, small.options])
      expect(await errorOf(createHats(small, { options }))).toMatchObject({ field: 'variants[1].options' });
    expect((await createHats(small, { ...large, openingStock: { quantity: 1, lot: { code: 'A' } } })).status).toBe(400);
    expect(await get('/products?family=HAT')).toEqual([]);

    const { products } = await data(createHats(small, large));
    expect(await get('/products?category=hats&sort=price&expand=inventory')).toMatchObject([
      { sku: 'HAT-S', price: 4900, barcode: 'HAT-CODE', inventory: { onHand: 3 } },
      { sku: 'BIG-HAT', price: 5900, barcode: null, inventory: { onHand: 0 } },
    ]);
    expect(await get(`/inventory/movements?product_id=${products[0].id}`)).toMatchObject([
      { reason: 'receipt', valueChange: 2100 },
    ]);
  });

  const sixteen = [...'abcdefghijklmnop'];
  test.each([
    [{}, '1 to 10 entries'],
    [{ Size: [] }, '1 to 250 items'],
    [{ Size: [38] }, 'a list of texts'],
    [{ Size: ['S', ' '] }, 'must not be empty'],
    [{ Size: ['S', ' s'] }, '"s" twice under "Size"'],
    [{ Size: ['S'], size: ['M'] }, '"size" twice'],
    [{ Size: ['S'], 'Size ': ['M'] }, 'a name twice'],
    [{ Size: ['X L', 'X-L'] }, 'two combinations the SKU BAD-X-L'],
    [{ Size: ['x'.repeat(100)] }, 'over 100 characters'],
    [{ A: sixteen, B: sixteen }, 'at most 250 combinations, and these make 256'],
  ])('bad options %# are refused with their cause', async (options, cause) => {
    const error = await errorOf(create('BAD', options));
    expect(error).toMatchObject({ field: 'options', message: expect.stringContaining(cause) });
  });
});

describe('services', () => {
  const service = (fields = {}) => shop.product({ name: 'Fitting', tracksStock: false, ...fields });
  const becomeService = ({ id }) => outcome(shop.admin.patch(`/products/${id}`, { tracksStock: false }));

  test('nothing moves, counts or buys one', async () => {
    const { id, sku } = await service();
    const [supplierId, count] = [await newSupplier(), await post('/stock-counts')];
    const location = await post('/locations', { name: 'Back room', code: unique('B') });
    const units = { sku, quantity: 1 };
    for (const request of [
      shop.admin.post('/inventory/movements', { ...units, reason: 'receipt' }),
      shop.admin.post('/inventory/transfers', { ...units, toLocationId: location.id }),
      shop.admin.put(`/products/${id}/inventory`, { onHand: 1 }),
      shop.admin.post(`/stock-counts/${count.id}/entries`, { entries: [units] }),
      shop.admin.post('/purchase-orders', { supplierId, lines: [{ ...units, unitCost: 1 }] }),
      shop.admin.put(`/suppliers/${supplierId}/products/${id}`, { unitCost: 1 }),
    ])
      expect((await errorOf(request)).message).toBe(`${sku} is a service, which has no stock`);
    expect(await outcome(shop.admin.patch(`/products/${id}`, { tracksLots: true }))).toBe('400 VALIDATION_ERROR');
  });

  test('an import neither counts one nor turns a product into one', async () => {
    const [fitting, mug] = [await service(), await shop.product({ stock: 1 })];
    const rows = [`${fitting.sku},A,1,3,`, `${mug.sku},B,1,,no`, 'NEW-SERVICE,C,1,3,no'];
    expect((await importFile(shop.admin, `SKU,Name,Price,Stock,Tracks stock\n${rows.join('\n')}`)).errors).toEqual([
      { row: 2, column: 'Stock', message: expect.stringContaining('is a service') },
      { row: 3, column: 'Tracks stock', message: expect.stringContaining('an import cannot change') },
      { row: 4, column: 'Stock', message: expect.stringContaining('is a service') },
    ]);
  });

  test('one is in stock, and on no stock list', async () => {
    const fitting = await service({ reorderPoint: 5 });
    expect(await get(`/products?sku=${fitting.sku}&in_stock=true`)).toHaveLength(1);
    expect(await get(`/products?sku=${fitting.sku}&in_stock=false`)).toEqual([]);
    expect(await get(`/inventory?product_id=${fitting.id}`)).toEqual([]);
    expect(await rowOf('reorder', fitting)).toBeUndefined();
    const lines = await get(`/stock-counts/${(await post('/stock-counts')).id}/lines?limit=100`);
    expect(lines.map((line) => line.sku)).not.toContain(fitting.sku);
  });

  test('a product becomes one only without stock or open purchases, and then nothing older books it', async () => {
    const mug = await shop.product({ stock: 1 });
    expect(await becomeService(mug)).toBe('409 INVALID_STATE');
    const order = await shop.paidOrder(mug);
    await post(`/orders/${order.id}/fulfillments`);
    const lines = [{ sku: mug.sku, quantity: 1, unitCost: 1 }];
    const purchase = await post('/purchase-orders', { supplierId: await newSupplier(), lines });
    expect(await becomeService(mug)).toBe('409 INVALID_STATE');
    await post(`/purchase-orders/${purchase.id}/cancellation`);
    const count = await post('/stock-counts');
    await post(`/stock-counts/${count.id}/entries`, { entries: [{ sku: mug.sku, quantity: 4 }] });
    expect(await becomeService(mug)).toBe('200');

    await post(`/stock-counts/${count.id}/posting`);
    const returned = { restock: true, lines: [{ lineId: order.lines[0].id, quantity: 1 }] };
    expect(await outcome(shop.admin.post(`/orders/${order.id}/returns`, returned))).toBe('409 INVALID_STATE');
    expect((await shop.stock(mug)).onHand).toBe(0);
  });
});

describe('the cost of goods sold by weight', () => {
  const KILO = { unitCost: 845, costPer: 1000 };

  test('the ledger and the valuation keep it, also across an empty shelf', async () => {
    const cheese = await shop.product(CHEESE);
    expect(await move(cheese, { quantity: 2000, ...KILO })).toMatchObject({ ...KILO, valueChange: 1690 });
    expect(await rowOf('valuation', cheese)).toMatchObject({ averageCost: 845, costPer: 1000, value: 1690 });
    const row = csvRows(await fileOf('/reports/valuation?format=csv')).find(({ SKU }) => SKU === cheese.sku);
    expect(row).toMatchObject({ 'Average cost': '8.45', 'Cost per': '1000' });
    expect(await move(cheese, { quantity: -2000 })).toMatchObject({ ...KILO, valueAfter: 0 });
    expect(await move(cheese, { quantity: 100 })).toMatchObject({ valueChange: 85 });
    const bare = { sku: cheese.sku, quantity: 1, reason: 'receipt', costPer: 1000 };
    expect(await errorOf(shop.admin.post('/inventory/movements', bare))).toMatchObject({ field: 'costPer' });
  });

  test('an import values its count with it', async () => {
    const cheese = await shop.product(CHEESE);
    await importFile(shop.admin, `SKU,Stock,Cost,Cost per\n${cheese.sku},2000,8.45,1000`);
    expect(await get(`/inventory/movements?product_id=${cheese.id}`)).toMatchObject([{ ...KILO, valueChange: 1690 }]);
  });

  test('reordering drafts from the supplier whose gram is cheapest, and deliveries come to the total', async () => {
    const cheese = await shop.product({ ...CHEESE, reorderPoint: 299 });
    const [supplierId, dearer] = [await newSupplier(), await newSupplier()];
    const saveTerms = (id, terms) => data(shop.admin.put(`/suppliers/${id}/products/${cheese.id}`, terms));
    await saveTerms(dearer, { unitCost: 90, costPer: 100 });
    await saveTerms(supplierId, KILO);
    expect(await saveTerms(supplierId, { unitCost: 845 })).toMatchObject(KILO);
    expect(await rowOf('reorder', cheese)).toMatchObject({ ...KILO, supplierId });

    const [draft] = (await post('/reports/reorder/purchase-orders', { productIds: [cheese.id] })).purchaseOrders;
    expect(draft).toMatchObject({ total: 254, lines: [{ ...KILO, quantity: 300 }] });
    const path = `/purchase-orders/${draft.id}`;
    const edit = { supplierId, lines: [{ sku: cheese.sku, quantity: 300, unitCost: 845 }] };
    const { total, lines } = await data(shop.admin.put(path, edit));
    expect(total).toBe(254);
    await post(`${path}/submission`);
    const part = { lineId: lines[0].id, quantity: 100 };
    await post(`${path}/receipts`, { lines: [part, part] });
    await post(`${path}/receipts`);
    expect(await rowOf('valuation', cheese)).toMatchObject({ onHand: 300, value: 254 });
  });

  testWith('pdftotext')("a purchase order takes the supplier's divisor, and its PDF shows it", async () => {
    const [cheese, supplierId] = [await shop.product(CHEESE), await newSupplier()];
    await data(shop.admin.put(`/suppliers/${supplierId}/products/${cheese.id}`, KILO));
    const { id } = await post('/purchase-orders', { supplierId, lines: [{ sku: cheese.sku, quantity: 2000 }] });
    expect(pdfPages(await fileOf(`/purchase-orders/${id}?format=pdf`))[0]).toMatch(/8\.45\s+1,?000\s+16\.90/);
  });
});
