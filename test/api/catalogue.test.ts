import { beforeAll, describe, expect, test } from '@jest/globals';
import QRCode from 'qrcode';
import request from 'supertest';
import { data, outcome, tally } from '../support/client.js';
import { unique, useShop } from '../support/shop.js';
import { times } from '../support/wait.js';

const shop = useShop();
const names = async (query, caller = shop.admin) =>
  (await data(caller.get(`/products?${new URLSearchParams(query)}`))).map(({ name }) => name);
const category = (name, parent) => data(shop.admin.post('/categories', { name, parentId: parent?.id }));

describe('search', () => {
  beforeAll(async () => {
    await shop.product({
      name: 'Crème Brûlée Torch',
      sku: 'TRC-900',
      barcode: '036000291452',
      description: 'Große Flamme',
    });
    await shop.product({ name: '100% "Pure" Wool' });
    await shop.product({ name: 'snake_case \\ O’Neil' });
    await shop.product({ name: 'Καφές Ελληνικός' });
    await shop.product({ name: 'ЧАЙНИК' });
  });

  test.each([
    ['torch CREME', 'Crème Brûlée Torch'],
    ['rûl orc', 'Crème Brûlée Torch'],
    ['trc-9', 'Crème Brûlée Torch'],
    ['0291452', 'Crème Brûlée Torch'],
    ['grosse', 'Crème Brûlée Torch'],
    ['%', '100% "Pure" Wool'],
    ['"pure"', '100% "Pure" Wool'],
    ['_', 'snake_case \\ O’Neil'],
    ['\\', 'snake_case \\ O’Neil'],
    ["o'neil", 'snake_case \\ O’Neil'],
    ['ΚΑΦΕΣ', 'Καφές Ελληνικός'],
    ['чайник', 'ЧАЙНИК'],
  ])('for %s finds only %s', async (search, name) => {
    expect(await names({ search })).toEqual([name]);
  });

  test('needs every word, follows an edit, and counts beyond the last page', async () => {
    expect(await names({ search: 'torch wool' })).toEqual([]);
    const { id } = await shop.product();
    await data(shop.admin.patch(`/products/${id}`, { description: 'Wool lining' }));
    expect((await shop.admin.get('/products?search=wool&page=9')).body.pagination.total).toBe(2);
  });

  test('by barcode matches a UPC-A with its EAN-13 form', async () => {
    expect([await names({ barcode: '0036000291452' }), await names({ barcode: '36000291452' })]).toEqual([
      ['Crème Brûlée Torch'],
      [],
    ]);
  });
});

describe('a search for a code', () => {
  test.each([
    ['cap', { sku: 'CAP' }],
    ['BRIM', { barcode: 'BRIM' }],
    ['VISOR', { barcodes: [{ code: 'VISOR', quantity: 6 }] }],
  ])('puts the owner of %s first, unless a sort is given', async (search, fields) => {
    const family = unique('family');
    await times(2, (index) => shop.product({ family, name: `Bag ${index}`, description: `Great ${search}acity` }));
    await shop.product({ family, name: 'Hat', ...fields });
    expect(await names({ search, family })).toEqual(['Hat', 'Bag 0', 'Bag 1']);
    expect(await names({ search, family, limit: 1, page: 2 })).toEqual(['Bag 0']);
    expect(await names({ search, family, sort: 'name' })).toEqual(['Bag 0', 'Bag 1', 'Hat']);
  });
});

describe('near matches', () => {
  const family = 'near';
  const NAMES = [
    'Blue mug',
    'Milk jug',
    'T-Shirt',
    'Raincoat',
    'Steel kettle',
    'Battery',
    'Bread knife',
    'Самовар',
    'Berries',
  ];
  beforeAll(async () => {
    await times(NAMES.length, (index) => shop.product({ family, name: NAMES[index], sku: `NEAR-${10 + index}` }));
    await shop.product({ family, name: 'Secret teapot', status: 'draft' });
  });

  test.each([
    ['mugs', ['Blue mug']],
    ['blue MUGS', ['Blue mug']],
    ['batteries', ['Battery']],
    ['knives', ['Bread knife']],
    ['berry', ['Berries']],
    ['tshirt', ['T-Shirt']],
    ['tshirts', ['T-Shirt']],
    ['rain-coat', ['Raincoat']],
    ['near10', ['Blue mug']],
    ['mig', ['Blue mug']],
    ['hug', ['Blue mug', 'Milk jug']],
    ['cettle', ['Steel kettle']],
    ['ketle', ['Steel kettle']],
    ['kettlle', ['Steel kettle']],
    ['stele kettels', ['Steel kettle']],
    ['batetry', ['Battery']],
    ['t-shurt', ['T-Shirt']],
    ['Самавар', ['Самовар']],
    ['mug', ['Blue mug']],
    ['cattlo', []],
    ['NEAR-20', []],
    ['NEAR-1-0', []],
    ['steel mugs', []],
    ['(.*)+[ \\m', []],
  ])('for %s are %j', async (search, found) => {
    expect(await names({ search, family })).toEqual(found);
  });

  test('are paged and exported like any others, and show a customer no draft', async () => {
    const { body } = await shop.admin.get(`/products?search=hug&family=${family}&limit=1&page=2`);
    expect([body.data[0].name, body.pagination.total]).toEqual(['Milk jug', 2]);
    expect(await names({ search: 'mug', family, page: 2 })).toEqual([]);
    expect((await shop.admin.get('/products?search=ketle&format=csv')).text).toContain('Steel kettle');
    expect(await names({ search: 'teapots' })).toEqual(['Secret teapot']);
    expect(await names({ search: 'teapots' }, await shop.user())).toEqual([]);
  });
});

test('names sort as people expect, and filters combine', async () => {
  const family = unique('family');
  const sorted = ['Äpfel 2', 'Äpfel 10', 'apple', 'Banana', 'éclair', 'Zebra'];
  await times(6, (index) => shop.product({ family, name: sorted[index], price: 600 - index * 100, stock: index % 2 }));
  expect(await names({ family })).toEqual(sorted);
  expect(await names({ family, sort: 'price' })).toEqual(sorted.toReversed());
  expect(await names({ family, min_price: 200, max_price: 500, in_stock: true })).toEqual(['Äpfel 10', 'Banana']);
  expect(await names({ family, in_stock: false, order: 'desc' })).toEqual(['éclair', 'apple', 'Äpfel 2']);
});

test('fields and expand shape an answer, whose tag still guards an edit after a sale', async () => {
  const product = await shop.product({ stock: 5 });
  const path = `/products/${product.id}`;
  expect(await data(shop.admin.get(`${path}?fields=id,price&expand=category`))).toEqual({
    id: product.id,
    price: 1000,
    categories: [],
  });
  const { etag } = (await shop.admin.get(`${path}?expand=inventory`)).headers;
  await shop.admin.get(`${path}?expand=inventory`).set('If-None-Match', etag).expect(304);
  await shop.order(product, 2);
  const { body } = await shop.admin.get(`${path}?expand=inventory`).set('If-None-Match', etag).expect(200);
  expect(body.data.inventory).toEqual({ onHand: 5, reserved: 2, available: 3 });
  await shop.admin.put(path, body.data).set('If-Match', etag).expect(200);
  await shop.admin.put(path, body.data).set('If-Match', etag).expect(412);
});

describe('categories', () => {
  test("filtering by a parent includes its descendants' products, once each", async () => {
    const home = await category('Home & Café');
    const kitchen = await category('Kitchen', home);
    const [mug, lamp] = [await shop.product({ name: 'Mug' }), await shop.product({ name: 'Lamp' })];
    for (const [{ id }, { id: categoryId }] of [
      [mug, kitchen],
      [mug, home],
      [lamp, home],
    ])
      await data(shop.admin.post(`/products/${id}/categories`, { categoryId }));
    expect([
      await names({ category: 'home-cafe' }),
      await names({ category: kitchen.id }),
      await names({ category: 'none' }),
    ]).toEqual([['Lamp', 'Mug'], ['Mug'], []]);
    expect(await outcome(shop.admin.delete(`/categories/${home.id}`))).toBe('409 INVALID_STATE');
    await data(shop.admin.delete(`/categories/${kitchen.id}`));
    expect(await data(shop.admin.get(`/products/${mug.id}/categories`))).toEqual([home]);
  });

  test('cannot form a loop, even by two moves at once', async () => {
    const pair = [await category('North'), await category('South')];
    const move = (index) => shop.admin.patch(`/categories/${pair[index].id}`, { parentId: pair[1 - index].id });
    expect(await tally(times(2, move))).toEqual({ 200: 1, '422 BUSINESS_ERROR': 1 });
  });

  test('may share a name under different parents', async () => {
    const [men, women] = [await category('Men'), await category('Women')];
    expect([(await category('Shoes', men)).slug, (await category('Shoes', women)).slug]).toEqual([
      'shoes',
      'women-shoes',
    ]);
    expect(await outcome(shop.admin.post('/categories', { name: 'Men' }))).toBe('409 ALREADY_EXISTS');
  });
});

test('reviews are one per user, edited by their author, removed by a manager, and summed on the product', async () => {
  const path = `/products/${(await shop.product()).id}`;
  const [author, other] = await times(2, () => shop.user());
  const rating = async () => data(other.get(`${path}?fields=averageRating,reviewCount`));
  expect(await tally(times(3, () => author.post(`${path}/reviews`, { rating: 5 })))).toEqual({
    201: 1,
    '409 ALREADY_EXISTS': 2,
  });
  expect(await outcome(other.post(`${path}/reviews`, { rating: 6 }))).toBe('400 VALIDATION_ERROR');
  const review = `${path}/reviews/${(await data(other.post(`${path}/reviews`, { rating: 1 }))).id}`;
  await data(other.patch(review, { rating: 2 }));
  expect(await rating()).toEqual({ averageRating: 3.5, reviewCount: 2 });
  expect([await outcome(shop.admin.patch(review, { rating: 5 })), await outcome(author.delete(review))]).toEqual([
    '403 FORBIDDEN',
    '403 FORBIDDEN',
  ]);
  await data(shop.admin.delete(review));
  expect(await rating()).toEqual({ averageRating: 5, reviewCount: 1 });
});

describe('an image', () => {
  const upload = ({ id }, content, filename = 'photo.jpg') =>
    shop.admin.post(`/products/${id}/images`).attach('file', content, { filename, contentType: 'image/jpeg' });

  test('is typed by its content, uploaded once under a key, and served by any replica', async () => {
    const [product, png] = [await shop.product(), await QRCode.toBuffer('shelf', { width: 64 })];
    const [image, replay] = await times(2, () =>
      data(upload(product, png).field('alt', 'Front').set('Idempotency-Key', 'photo')),
    );
    expect([image, replay.id]).toMatchObject([{ contentType: 'image/png', width: 64, alt: 'Front' }, image.id]);
    const replica = request((await shop.addReplica()).url);
    const { body, headers } = await replica.get(image.url).expect('Content-Type', 'image/png');
    expect(body.equals(png)).toBe(true);
    await replica.get(image.url).set('If-None-Match', headers.etag).expect(304);
    await data(shop.admin.delete(`/products/${product.id}/images/${image.id}`));
    await replica.get(image.url).expect(404);
  });

  test.each([
    ['HTML', Buffer.from('<script>alert(1)</script>'), '415 UNSUPPORTED_MEDIA_TYPE'],
    [
      'SVG',
      Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'),
      '415 UNSUPPORTED_MEDIA_TYPE',
    ],
    ['a bare signature', Buffer.from('89504e470d0a1a0a', 'hex'), '415 UNSUPPORTED_MEDIA_TYPE'],
    ['empty', Buffer.alloc(0), '415 UNSUPPORTED_MEDIA_TYPE'],
    ['too large', Buffer.alloc(10 * 1024 * 1024 + 1), '413 PAYLOAD_TOO_LARGE'],
  ])('that is %s is refused', async (_name, content, refusal) => {
    expect(await outcome(upload(await shop.product(), content))).toBe(refusal);
  });

  test.each(['--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\ncut', 'no parts'])(
    'in a broken body is a 400',
    async (body) => {
      const broken = shop.admin
        .post(`/products/${(await shop.product()).id}/images`)
        .type('multipart/form-data; boundary=x')
        .send(body);
      expect(await outcome(broken)).toMatch(/^400/);
    },
  );
});
