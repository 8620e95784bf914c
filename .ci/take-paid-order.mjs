// Checks a newly installed Smart Shelf: its console, its documents and one paid order.
import assert from 'node:assert/strict';

const [url] = process.argv.slice(2);
const headers = { 'content-type': 'application/json' };

async function read(path, request = {}) {
  const response = await fetch(url + path, { headers, ...request });
  const text = await response.text();
  assert.ok(response.ok, `${path} answered ${response.status}: ${text.slice(0, 300)}`);
  return text;
}

const post = async (path, body) =>
  JSON.parse(await read(`/api/v1${path}`, { method: 'POST', body: JSON.stringify(body) })).data;

await read(/<script[^>]+src="([^"]+)"/.exec(await read('/'))[1]);
await read('/docs/swagger-ui-bundle.js');
const { accessToken } = await post('/auth/sign-in', {
  email: 'admin@example.com',
  password: process.env.ADMIN_PASSWORD,
});
headers.authorization = `Bearer ${accessToken}`;
await post('/products', { sku: 'MUG', name: 'Mug', price: 1250 });
await post('/inventory/movements', { sku: 'MUG', quantity: 3, reason: 'receipt' });
const order = await post('/orders', { lines: [{ sku: 'MUG', quantity: 2 }] });
const payment = await post('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' });
assert.deepEqual([payment.status, payment.amount], ['completed', 2500]);
assert.match(await read(`/api/v1/orders/${order.id}/invoice`), /^%PDF/);
console.log(`The installed package served its console and took a paid order on Node ${process.version}.`);
