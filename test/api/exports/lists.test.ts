import { describe, expect, test } from '@jest/globals';
import { data, outcome } from '../../support/client.js';
import { csvRows, download, xlsxParts, xlsxRows } from '../../support/downloads.js';
import { unique, useShop } from '../../support/shop.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
const HEADER = 'SKU,Name,Description,Price,Barcode,Unit,Status,Family,Options,Reorder point';

const shop = useShop({ TIME_ZONE: 'Asia/Tokyo' });

const fileOf = async (path, format, client = shop.admin) => (await download(client.get(path).query({ format }))).body;
const csv = async (path, client) => csvRows(await fileOf(path, 'csv', client));
const xlsx = async (path, client) => xlsxRows(await fileOf(path, 'xlsx', client));

describe('choosing a format', () => {
  test.each(['/products', '/inventory', '/inventory/movements', '/orders', '/reports/stock'])(
    '%s answers by Accept, and `format` overrides it',
    async (path) => {
      const typeOf = async (accept, query = {}) =>
        (await shop.admin.get(path).query(query).accept(accept).expect(200)).type;
      expect(await typeOf('*/*')).toBe('application/json');
      expect(await typeOf('text/csv')).toBe('text/csv');
      expect(await typeOf(`application/json;q=0.5, ${XLSX}`)).toBe(XLSX);
      expect(await typeOf('application/json', { format: 'csv' })).toBe('text/csv');
      expect(await typeOf('text/csv', { format: 'json' })).toBe('application/json');
    },
  );

  test('a format that the list lacks, or a bad filter, is an ordinary error', async () => {
    expect(await outcome(shop.admin.get('/products?format=pdf'))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(shop.admin.get('/products?format=csv&format=xlsx'))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(shop.admin.get('/products?format=csv&min_price=2&max_price=1'))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(shop.admin.get('/products').accept('application/pdf'))).toBe('406 NOT_ACCEPTABLE');
  });
});

describe('products', () => {
  test('the CSV has a mark, CRLF line ends, major units and no stock', async () => {
    const fields = { name: 'München "Maß"', description: 'One,\ntwo', price: 120_050, family: 'mugs' };
    const { sku } = await shop.product({ ...fields, options: { size: 'L' }, reorderPoint: 0, stock: 3 });
    const { body, headers } = await download(shop.admin.get(`/products?sku=${sku}&format=csv`));
    expect(body.toString()).toBe(
      `\ufeff${HEADER}\r\n${sku},"München ""Maß""","One,\ntwo",1200.50,,each,active,mugs,"{""size"":""L""}",0\r\n`,
    );
    expect(headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="products.csv"',
    });
  });

  test('no match gives the header alone', async () => {
    expect(String(await fileOf('/products?sku=none', 'csv'))).toBe(`\ufeff${HEADER}\r\n`);
    expect(await xlsx('/products?sku=none')).toEqual([]);
  });

  test('a SKU and a barcode keep their leading zeros, and a price is a number', async () => {
    const code = '0000101209159';
    await shop.product({ sku: code, barcode: code, price: 1990 });
    expect(await csv(`/products?sku=${code}`)).toMatchObject([{ SKU: code, Barcode: code, Price: '19.90' }]);
    expect(await xlsx(`/products?sku=${code}`)).toMatchObject([{ SKU: code, Barcode: code, Price: 19.9 }]);
  });

  test.each(['=1+1', '+49 89', '-5 cm', '@home', "'=1+1"])('the name %s stays text', async (name) => {
    const { sku } = await shop.product({ name });
    expect(await csv(`/products?sku=${sku}`)).toMatchObject([{ Name: `'${name}` }]);
    expect(await xlsx(`/products?sku=${sku}`)).toMatchObject([{ Name: name }]);
  });

  test('a sheet has a frozen header, and escapes what XML would alter', async () => {
    const { sku } = await shop.product({ name: '<b> & _x0041_ \uffff', description: 'a\r\nb_x0041\rc' });
    const file = await fileOf(`/products?sku=${sku}`, 'xlsx');
    expect((await xlsxParts(file))['xl/worksheets/sheet1.xml']).toContain('state="frozen"');
    expect(await xlsxRows(file)).toMatchObject([
      { Name: '<b> & _x005F_x0041_ _xFFFF_', Description: 'a_x000D_\nb_x005F_x0041_x000D_c' },
    ]);
  });

  test('filters and sort hold, pages do not, and a customer gets active products only', async () => {
    const family = unique('family');
    for (const price of [100, 300, 200]) await shop.product({ family, price });
    await shop.product({ family, price: 400, status: 'draft' });
    const path = `/products?family=${family}&min_price=200&sort=price&order=desc&limit=1&page=2`;
    const customer = await shop.user();
    expect((await xlsx(path)).map((row) => row.Price)).toEqual([4, 3, 2]);
    expect((await csv(path, customer)).map((row) => row.Price)).toEqual(['3.00', '2.00']);
    expect(await csv(`${path}&status=draft`, customer)).toEqual([]);
  });
});

describe('stock', () => {
  test('levels show what is on hand and reserved, now or in the past', async () => {
    const product = await shop.product({ stock: 10, reorderPoint: 8 });
    await shop.order(product, 3);
    const path = `/inventory?product_id=${product.id}`;
    const level = { SKU: product.sku, Name: product.name, Location: 'MAIN', 'Reorder point': 8 };
    expect(await xlsx(`${path}&low_stock=true`)).toEqual([
      { ...level, 'On hand': 10, Reserved: 3, Available: 7, Incoming: 0 },
    ]);
    expect(await xlsx(`${path}&as_of=2020-01-01`)).toEqual([{ ...level, 'On hand': 0 }]);
  });

  test('movements come in the order of the ledger, and a negative quantity stays a number', async () => {
    const { id, sku } = await shop.product();
    const move = (fields) => data(shop.admin.post('/inventory/movements', { productId: id, ...fields }));
    const receipt = await move({ quantity: 10, reason: 'receipt', unitCost: 250 });
    await move({ quantity: -2, reason: 'damage', note: '-dropped' });
    const path = `/inventory/movements?product_id=${id}`;
    expect(await csv(path)).toMatchObject([
      { SKU: sku, Location: 'MAIN', Quantity: '-2', 'Balance after': '8', 'Value change': '-5.00', Note: "'-dropped" },
      { ID: receipt.id, Time: receipt.createdAt, Quantity: '10' },
    ]);
    expect(await csv(`${path}&to=2020-01-01`)).toEqual([]);

    const [first] = await xlsx(`${path}&order=asc`);
    const onTokyoClock = Date.parse(receipt.createdAt) + 9 * 3_600_000;
    expect(Date.UTC(1899, 11, 30) + first.Time * 86_400_000).toBeCloseTo(onTokyoClock, -1);
  });
});

describe('orders', () => {
  test('a customer gets their own, without the location', async () => {
    const [customer, product] = await Promise.all([shop.user(), shop.product({ stock: 10 })]);
    const other = await shop.order(product);
    const paid = await shop.paidOrder(product, 2, customer);
    const pending = await shop.order(product, 3, customer);

    const own = await csv('/orders', customer);
    expect(own).toMatchObject([
      { ID: pending.id, Status: 'pending', Units: '3', Total: '30.00', Paid: '' },
      { ID: paid.id, Status: 'paid', Number: String(paid.number) },
    ]);
    expect(own[0]).not.toHaveProperty('Location');
    expect(await csv(`/orders?number=${other.number}`, customer)).toEqual([]);
    expect(await xlsx(`/orders?customer_id=${customer.user.id}&status=paid,cancelled`)).toMatchObject([
      { ID: paid.id, Location: 'MAIN', Total: 20 },
    ]);
  });
});
