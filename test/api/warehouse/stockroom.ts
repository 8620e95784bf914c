import { data } from '../../support/client.js';
import { unique } from '../../support/shop.js';

const firstLine = ({ lines }, line) => ({ lines: [{ lineId: lines[0].id, quantity: 1, ...line }] });

/** Shortcuts for tests of stock. Dates are far enough from today that no midnight changes their meaning. */
export function stockroomOf(shop) {
  const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);
  const move = (product, quantity, more = {}) =>
    shop.admin.post('/inventory/movements', {
      productId: product.id,
      quantity,
      reason: quantity > 0 ? 'receipt' : 'damage',
      ...more,
    });
  const lotOf = async (product, code) =>
    (await data(shop.admin.get(`/lots?product_id=${product.id}`))).find((lot) => lot.code === code);

  return {
    inDays,
    move,
    lotOf,
    /** The lots expire in the order in which they are given. */
    async perishable(lots, fields = {}) {
      const product = await shop.product({ tracksLots: true, ...fields });
      for (const [index, [code, quantity]] of Object.entries(lots).entries())
        await data(move(product, quantity, { lot: { code, expiresOn: inDays(10 + index) } }));
      return product;
    },
    async serialised(serials, fields = {}) {
      const product = await shop.product({ tracksSerials: true, ...fields });
      await data(move(product, serials.length, { serials, unitCost: 100 }));
      return product;
    },
    /** A purchase order of one line. */
    async purchase(product, quantity, unitCost, costPer) {
      const supplier = await data(shop.admin.post('/suppliers', { name: unique('Supplier') }));
      const lines = [{ productId: product.id, quantity, unitCost, costPer }];
      const order = await data(shop.admin.post('/purchase-orders', { supplierId: supplier.id, lines }));
      const path = `/purchase-orders/${order.id}`;
      return {
        read: () => data(shop.admin.get(path)),
        receive: (line, more) => shop.admin.post(`${path}/receipts`, { ...firstLine(order, line), ...more }),
        sendBack: (line) => shop.admin.post(`${path}/returns`, firstLine(order, line)),
      };
    },
    shipNamed: (order, line) => shop.admin.post(`/orders/${order.id}/fulfillments`, firstLine(order, line)),
    takeBack: (order, line, restock = true) =>
      shop.admin.post(`/orders/${order.id}/returns`, { ...firstLine(order, line), restock }),
    lotsOf: async (product) =>
      (await data(shop.admin.get(`/products/${product.id}/inventory`))).lots.map(
        ({ code, onHand, reserved }) => `${code} ${onHand}/${reserved}`,
      ),
    location: async () => (await data(shop.admin.post('/locations', { code: unique('VAN'), name: 'Van' }))).id,
    place: (buyer, ...lines) =>
      buyer.post('/orders', { lines: lines.map(([product, quantity]) => ({ productId: product.id, quantity })) }),
    ship: (order, quantity) =>
      shop.admin.post(
        `/orders/${order.id}/fulfillments`,
        quantity && { lines: [{ lineId: order.lines[0].id, quantity }] },
      ),
    /** What each order's first line lacks. */
    shortOf: (...orders) =>
      Promise.all(orders.map(async ({ id }) => (await data(shop.admin.get(`/orders/${id}`))).lines[0].shortQuantity)),
    eventsOf: (event, { id }) => shop.server.logs.filter((line) => line.event === event && line.productId === id),
  };
}
