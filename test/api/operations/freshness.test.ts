import { expect, test } from '@jest/globals';
import { data } from '../../support/client.js';
import { health } from '../../support/monitoring.js';
import { useShop } from '../../support/shop.js';

const shop = useShop();

test.each(['', '/live', '/ready'])('/health%s says when it answered', async (path) => {
  const before = Date.now();
  const answeredAt = Date.parse((await health(shop.server, path)).timestamp);
  expect(answeredAt).toBeGreaterThanOrEqual(before);
  expect(answeredAt).toBeLessThanOrEqual(Date.now());
});

test('a route that has just been called has recent timings', async () => {
  await data(shop.admin.get('/store'));
  const timings = await data(shop.admin.get('/system/operations?limit=100'));
  expect(timings.find(({ name }) => name === 'Store.get')).toMatchObject({ count: 1, recent: { count: 1 } });
});
