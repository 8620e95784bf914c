import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { eventually, times } from '../support/wait.js';

const shop = useShop({ TAX_RATE: '20', SHIPPING_FEE: '496' });

test('each line stores its share of the discount and the tax, and order_created counts the units', async () => {
  const [shirt, cheese] = [await shop.product({ price: 999, stock: 3 }), await shop.product({ price: 452, stock: 1 })];
  const lines = [
    { productId: shirt.id, quantity: 3 },
    { productId: cheese.id, quantity: 1 },
  ];
  const order = await data(shop.admin.post('/orders', { lines, discount: 345, shippingAddress: { city: 'Leeds' } }));

  expect(order).toMatchObject({ subtotal: 3449, tax: 621, total: 4221 });
  const amounts = 'SELECT total::int, discount::int, tax::int, payable::int FROM order_lines';
  expect(await shop.sql(`${amounts} WHERE order_id = $1 ORDER BY position`, [order.id])).toEqual([
    { total: 2997, discount: 300, tax: 540, payable: 3237 },
    { total: 452, discount: 45, tax: 81, payable: 488 },
  ]);
  await eventually(() =>
    expect(shop.server.logs).toContainEqual(
      expect.objectContaining({ event: 'order_created', orderId: order.id, itemCount: 4 }),
    ),
  );
});

test('a refund in full takes back exactly what each product earned, however the discount was shared', async () => {
  const products = await times(3, () => shop.product({ stock: 1 }));
  const lines = products.map(({ id }) => ({ productId: id, quantity: 1 }));
  const order = await data(shop.admin.post('/orders', { lines, discount: 100 }));
  const payment = await data(shop.admin.post('/payments', { orderId: order.id, method: 'manual' }));
  await data(shop.admin.post(`/payments/${payment.id}/refunds`));

  const { products: byProduct } = await data(shop.admin.get('/reports/sales'));
  expect(products.map(({ id }) => byProduct.find(({ productId }) => productId === id))).toMatchObject(
    [966, 967, 967].map((revenue) => ({ revenue, refunds: revenue, margin: 0 })),
  );
});
