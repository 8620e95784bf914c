import { data } from './client.js';
import { unique } from './shop.js';

export const cash = (amount) => ({ type: 'cash', amount });
export const terminal = (amount, reference) => ({ type: 'terminal', amount, reference });
export const transfer = (amount, reference) => ({ type: 'transfer', amount, reference });
export const account = (amount) => ({ type: 'account', amount });

/** The body of a sale of one product. */
export const saleOf = (product, quantity, tenders, rest = {}) => ({
  lines: [{ productId: product.id, quantity }],
  tenders,
  ...rest,
});

export const openTill = (clerk, fields = {}) =>
  data(clerk.post('/till-sessions', { name: unique('Till'), openingCash: 10_000, ...fields }));

export const tradeCustomer = (shop, creditLimit, fields = {}) =>
  data(shop.admin.post('/customers', { fullName: 'Test builder', creditLimit, ...fields }));

export const balanceOf = async (shop, { id }) => (await data(shop.admin.get(`/customers/${id}`))).balance;
