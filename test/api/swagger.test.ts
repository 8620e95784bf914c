import { expect, test } from '@jest/globals';
import request from 'supertest';
import { openApi } from '../support/contract.js';
import { useShop } from '../support/shop.js';

const shop = useShop({ CORS_ORIGINS: 'https://shop.example.com' });

const root = () => request(shop.server.url);

test('each group of routes is described in one sentence, and the shop comes before the system', () => {
  const operations = Object.values(openApi.paths).flatMap((path) => Object.values(path));
  const names = openApi.tags.map(({ name }) => name);

  expect(new Set(names)).toEqual(new Set(operations.flatMap(({ tags }) => tags)));
  expect(openApi.tags.filter(({ description }) => !/^[A-Z][^.]+\.$/.test(description))).toEqual([]);
  expect(names.slice(0, 5)).toEqual(['Products', 'Inventory', 'Orders', 'Counter', 'Customers']);
  expect(names.slice(-2)).toEqual(['System', 'Health']);
  expect(openApi.info.description).toContain('POST /api/v1/auth/sign-in');
});

test.each([
  '/openapi.json',
  '/docs/swagger-ui-init.js',
  '/docs/swagger-ui-bundle.js',
  '/docs/swagger-ui-standalone-preset.js',
  '/docs/swagger-ui.css',
])('%s is compressed for a client that accepts it', async (path) => {
  const get = (encodings) => root().get(path).set('Accept-Encoding', encodings).responseType('blob');
  // A HEAD has no body, which must not be kept as the answer.
  await root().head(path).set('Accept-Encoding', 'gzip');
  const plain = await get('br, gzip;q=0, *');
  expect(plain.headers['content-encoding']).toBeUndefined();

  for (const { headers, body } of [await get('br, gzip'), await get('*')]) {
    expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'content-type': plain.headers['content-type'] });
    expect([headers.vary, plain.headers.vary]).toEqual(Array(2).fill('Origin, Accept-Encoding'));
    expect(Number(headers['content-length'])).toBeLessThan(plain.body.length / 2);
    expect(body.equals(plain.body)).toBe(true);
  }
});

test("a part of one of Swagger UI's files, and the answer that it has not changed, are not compressed", async () => {
  const get = () => root().get('/docs/swagger-ui.css').set('Accept-Encoding', 'gzip');
  const answers = [await get().set('Range', 'bytes=0-9'), await get().set('If-None-Match', (await get()).headers.etag)];
  expect(answers.map(({ status, headers }) => [status, headers['content-encoding']])).toEqual([
    [206, undefined],
    [304, undefined],
  ]);
});
