import { beforeEach, describe, expect, test } from '@jest/globals';
import sharp from 'sharp';
import { data, outcome } from '../support/client.js';
import { holding } from '../support/locks.js';
import { unique, useShop } from '../support/shop.js';
import { eventually, times } from '../support/wait.js';

const ORIGIN = 'https://shop.example';
const shop = useShop({ CORS_ORIGINS: ORIGIN, DATABASE_LOCK_TIMEOUT_MS: '100', RATE_LIMIT_PER_MINUTE: '100000' });
beforeEach(() => data(shop.admin.patch('/store', { storefront: 'open', pricesIncludeTax: false })));

const visit = (path) => shop.anonymous.get(`/storefront${path}`);
const download = (url) => shop.anonymous.get(url.replace('/api/v1', ''));
const idsAt = async (path) => (await data(visit(path))).map(({ id }) => id);
const edit = ({ id }, changes) => data(shop.admin.patch(`/products/${id}`, changes));
const upload = ({ id }, content) => data(shop.admin.post(`/products/${id}/images`).attach('file', content, 'photo'));
const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } });

async function shirts(name = unique('Shirt')) {
  const body = { name, skuPrefix: unique('SHIRT'), price: 4900, options: { Size: ['S', 'M', 'L'], Colour: ['Red'] } };
  return (await data(shop.admin.post('/product-families', body))).products;
}

describe('the catalogue', () => {
  test('is refused while the storefront is closed', async () => {
    const { id } = await shop.product();
    await data(shop.admin.patch('/store', { storefront: 'closed' }));
    for (const path of ['', '/products', `/products/${id}`, '/categories']) {
      const answer = await visit(path);
      expect([await outcome(answer), answer.headers['cache-control']]).toEqual(['403 STOREFRONT_CLOSED', 'no-store']);
    }
  });

  test('shows a product with what a buyer needs, and nothing else', async () => {
    await data(shop.admin.patch('/store', { name: 'Corner Shop', pricesIncludeTax: true }));
    const product = await shop.product({ stock: 7, reorderPoint: 3 });
    const { id, name, slug } = await data(shop.admin.post('/categories', { name: unique('Kitchen') }));
    await data(shop.admin.post(`/products/${product.id}/categories`, { categoryId: id }));
    const shown = {
      ...{ id: product.id, sku: product.sku, name: 'Enamel mug', displayName: 'Enamel mug', description: null },
      ...{ price: 1000, pricePer: 1, unit: 'each', currency: 'USD', pricesIncludeTax: true, inStock: true },
      ...{ barcode: null, family: null, options: {}, weightGrams: null, averageRating: null, reviewCount: 0 },
      ...{ images: [], categories: [{ id, name, slug }] },
    };
    expect(await data(visit(`/products/${product.id}`))).toEqual(shown);
    expect(await data(visit(`/products?category=${slug}`))).toEqual([shown]);
    expect(await data(visit('/categories'))).toContainEqual({ id, name, slug, description: null, parentId: null });
    expect(await data(visit(''))).toEqual({
      name: 'Corner Shop',
      currency: 'USD',
      currencyDigits: 2,
      pricesIncludeTax: true,
    });
  });

  test('shows the price that a buyer without a price list is quoted', async () => {
    const { id } = await shop.product({ stock: 1 });
    const list = await data(shop.admin.post('/price-lists', { name: unique('Trade') }));
    await data(shop.admin.put(`/price-lists/${list.id}/products/${id}`, { prices: [{ minQuantity: 1, price: 600 }] }));
    const quote = await data((await shop.user()).post('/order-quotes', { lines: [{ productId: id, quantity: 1 }] }));
    expect([(await data(visit(`/products/${id}`))).price, quote.subtotal]).toEqual([1000, 1000]);
  });

  test.each(['draft', 'discontinued'])('has no %s product, even for staff', async (status) => {
    const { id, sku } = await shop.product({ status });
    expect(await outcome(shop.admin.get(`/storefront/products/${id}`))).toBe('404 NOT_FOUND');
    expect((await visit(`/products?sku=${sku}`)).body).toMatchObject({ data: [], pagination: { total: 0 } });
  });

  test.each(['status=draft', 'expand=inventory', 'fields=reorderPoint', 'sort=updated_at', 'format=csv'])(
    "refuses the staff's %s",
    async (query) => expect(await outcome(visit(`/products?${query}`))).toBe('400 VALIDATION_ERROR'),
  );

  test('searches, filters and sorts, and counts as in stock only what can be ordered', async () => {
    const name = unique('Jug');
    const held = await shop.product({ name, price: 100, stock: 1 });
    const service = await shop.product({ name, price: 200, tracksStock: false });
    const elsewhere = await shop.product({ name, price: 300 });
    const depot = await data(shop.admin.post('/locations', { code: unique('depot'), name: 'Depot' }));
    const receipt = { productId: elsewhere.id, locationId: depot.id, quantity: 1, reason: 'receipt' };
    await data(shop.admin.post('/inventory/movements', receipt));
    await shop.order(held);
    const jugs = `/products?search=${name}&sort=price`;
    expect((await data(visit(jugs))).map(({ inStock }) => inStock)).toEqual([false, true, true]);
    expect(await idsAt(`${jugs}&order=desc&in_stock=true`)).toEqual([elsewhere.id, service.id]);
    expect(await idsAt(`${jugs}&min_price=150&max_price=250`)).toEqual([service.id]);
  });

  test('gives a family one entry, and each of its pages the active variants', async () => {
    const name = unique('Shirt');
    const [small, medium, large] = await shirts(name);
    const single = await shop.product({ name, price: 5000 });
    await edit(small, { price: 5900 });
    await edit(large, { price: 1, status: 'draft' });
    await data(shop.admin.post('/inventory/movements', { productId: small.id, quantity: 1, reason: 'receipt' }));
    const { sizes } = await upload(small, await picture(8, 8).png().toBuffer());
    const family = {
      variants: [
        { id: small.id, options: { Size: 'S' }, price: 5900, inStock: true, image: { sizes, url: sizes.large } },
        { id: medium.id, options: { Size: 'M' }, price: 4900, inStock: false, image: null },
      ],
      familyOptions: [
        { name: 'Size', values: ['S', 'M'] },
        { name: 'Colour', values: ['Red'] },
      ],
      priceRange: { min: 4900, max: 5900 },
    };

    const grouped = `/products?search=${name}&group=family&sort=price`;
    expect((await visit(`${grouped}&limit=1`)).body).toMatchObject({
      data: [{ id: medium.id, inStock: true, ...family }],
      pagination: { total: 2 },
    });
    expect(await idsAt(`${grouped}&limit=1&page=2`)).toEqual([single.id]);
    expect(await idsAt(`${grouped}&min_price=4950`)).toEqual([single.id, small.id]);
    expect(await data(visit(`/products/${medium.id}`))).toMatchObject({ inStock: false, ...family });
  });

  test('can be cached by anyone, and confirmed until what it shows changes', async () => {
    const product = await shop.product({ stock: 2 });
    const page = () => visit(`/products/${product.id}`).set('Origin', ORIGIN);
    const caching = { 'cache-control': 'public, max-age=10', vary: 'Accept, Origin' };
    const { headers } = await page();
    expect(headers).toMatchObject({ ...caching, 'access-control-allow-origin': ORIGIN, 'ratelimit-limit': '100000' });
    // A tag that changed with each sale would let a visitor count them.
    await shop.order(product);
    expect(await page().set('If-None-Match', headers.etag)).toMatchObject({ status: 304, headers: caching });
    await shop.order(product);
    await page().set('If-None-Match', headers.etag).expect(200);
  });
});

describe('the sizes of an image', () => {
  test('are upright, bare of metadata, and never larger than the original', async () => {
    const product = await shop.product();
    const photo = picture(1000, 500).withExif({ IFD0: { Artist: 'Ann' } });
    const { sizes } = await upload(product, await photo.withMetadata({ orientation: 6 }).jpeg().toBuffer());
    expect((await data(visit(`/products/${product.id}`))).images).toMatchObject([{ sizes, url: sizes.large }]);
    for (const [size, height] of Object.entries({ small: 200, medium: 600, large: 1000 })) {
      const { body, type } = await download(sizes[size]);
      const facts = await sharp(body).metadata();
      expect([type, facts.width, facts.height, facts.exif]).toEqual(['image/webp', height / 2, height, undefined]);
    }
  });

  test('are made once, can be kept for good, and go with their image', async () => {
    const product = await shop.product();
    const { id, sizes } = await upload(product, await picture(400, 400).png().toBuffer());
    const stored = () => shop.sql('SELECT content FROM resized_images WHERE image_id = $1', [id]);
    const [{ body, headers }] = await times(5, () => download(sizes.small).expect(200));
    expect([await stored(), headers['cache-control']]).toEqual([
      [{ content: body }],
      expect.stringMatching('immutable'),
    ]);
    await download(sizes.small).set('If-None-Match', headers.etag).expect(304);
    await download(sizes.medium).set('If-None-Match', headers.etag).expect(200);
    await data(shop.admin.delete(`/products/${product.id}/images/${id}`));
    expect([await stored(), await outcome(download(sizes.small))]).toEqual([[], '404 NOT_FOUND']);
  });

  test.each([
    ['is broken', async () => (await picture(400, 400).png().toBuffer()).subarray(0, 40)],
    ['has too many pixels', () => picture(7300, 7300).toColourspace('b-w').png().toBuffer()],
  ])('are the original where that %s', async (_is, make) => {
    const original = await make();
    const { body, type, headers } = await download((await upload(await shop.product(), original)).sizes.small);
    expect([body.equals(original), type, headers['cache-control']]).toEqual([
      true,
      'image/png',
      'public, max-age=3600',
    ]);
  });
});

describe('the copy', () => {
  /** How each path answers while its statement fails at a lock. test/faults has the real outages. */
  async function whileUnreadable(...paths) {
    const lock = await holding(shop, 'LOCK TABLE categories');
    const answers = await Promise.all(paths.map(visit)).finally(() => lock.end());
    return answers.map(({ status, body }) => (body.metadata.degraded ? 'degraded' : status));
  }

  async function seen(...paths) {
    for (const path of paths) await data(visit(path));
    expect(await whileUnreadable(...paths)).toEqual(paths.map(() => 'degraded'));
    return paths;
  }

  const withdrawElsewhere = ({ id }) => shop.sql("UPDATE products SET status = 'draft' WHERE id = $1", [id]);

  test('knows a request in any spelling, and no other', async () => {
    await seen('/products?sort=price&limit=20');
    expect(await whileUnreadable('/products?page=1&sort=price', '/products?sort=price&limit=19')).toEqual([
      'degraded',
      503,
    ]);
  });

  test.each([
    ['staff withdraw', (product) => edit(product, { status: 'discontinued' })],
    ['staff delete', ({ id }) => data(shop.admin.delete(`/products/${id}`))],
    ['a visitor finds gone', (product) => withdrawElsewhere(product).then(() => visit(`/products/${product.id}`))],
  ])('drops each page with a product that %s', async (_how, remove) => {
    const [[gone, sibling], other] = [await shirts(), await shop.product()];
    const pages = [gone, sibling, other].map(({ id }) => `/products/${id}`);
    const paths = await seen(`/products?family=${gone.family}`, ...pages);
    await remove(gone);
    expect(await whileUnreadable(...paths)).toEqual([503, 503, 503, 'degraded']);
  });

  test('learns by itself of a product that was withdrawn elsewhere', async () => {
    const [gone, other] = await times(2, () => shop.product());
    const paths = await seen(`/products/${gone.id}`, `/products/${other.id}`);
    await withdrawElsewhere(gone);
    await eventually(async () => expect(await whileUnreadable(...paths)).toEqual([503, 'degraded']));
  });

  test('keeps the main pages through a flood of searches', async () => {
    await data(shop.admin.post('/categories', { name: unique('Aisle') }));
    const { id, sku } = await shop.product();
    const paths = await seen('/products', '/categories', `/products/${id}`, `/products?search=${sku}`);
    await times(10, async (visitor) => {
      for (let index = 0; index < 50; index++) await data(visit(`/products?search=flood-${visitor}-${index}`));
    });
    expect(await whileUnreadable(...paths)).toEqual(['degraded', 'degraded', 'degraded', 503]);
  });
});
