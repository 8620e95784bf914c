import { expect, test } from '@jest/globals';
import { data } from '../../support/client.js';
import { useShop } from '../../support/shop.js';

const shop = useShop({ TAX_RATE: '10' });
const get = (path) => data(shop.admin.get(path));
const post = (path, body) => data(shop.admin.post(path, body));

test('the worked example in docs/inventory.md holds', async () => {
  const { id: productId } = await shop.product({ price: 1000 });
  const { id: supplierId } = await post('/suppliers', { name: 'Enamelware', leadTimeDays: 10 });
  await data(shop.admin.put(`/suppliers/${supplierId}/products/${productId}`, { unitCost: 450, packSize: 6 }));
  await post('/inventory/movements', { productId, reason: 'receipt', quantity: 10, unitCost: 400 });
  await post('/inventory/movements', { productId, reason: 'receipt', quantity: 20, unitCost: 450 });
  const order = await post('/orders', { lines: [{ productId, quantity: 25 }], discount: 1000 });
  const payment = await post('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' });
  await post(`/orders/${order.id}/fulfillments`);
  await post(`/orders/${order.id}/returns`, { lines: [{ lineId: order.lines[0].id, quantity: 1 }], restock: true });
  await post(`/payments/${payment.id}/refunds`, { amount: 1056 });

  expect(order.total).toBe(26_400);
  const ledger = await get('/inventory/movements?order=asc');
  expect(ledger.map(({ valueAfter }) => valueAfter)).toEqual([4000, 13_000, 2167, 2600]);
  expect(await get('/reports/sales')).toMatchObject({
    revenue: 24_000,
    refunds: 960,
    costOfGoods: 10_400,
    margin: 12_640,
  });
  expect((await get('/reports/reorder')).items).toMatchObject([
    { dailySales: 0.8, daysOfCover: 7.5, safetyStock: 6, reorderLevel: 14, suggestedQuantity: 36 },
  ]);
});
