// What the stock model's test can do to a shop, and how it draws each operation at random.
import { expect } from '@jest/globals';
import * as fc from 'fast-check';
import { eventually } from '../support/wait.js';

export const PRODUCTS = ['A', 'B', 'C', 'D'];
export const LOCATIONS = ['MAIN', 'BACK'];
export const WITH_LOTS = 'C';
export const LOTS = ['X', 'Y', 'Z'];
export const WITH_SERIALS = 'D';
export const SERIALS = ['S1', 'S2', 'S3', 'S4', 'S5', 'S6', 'S7', 'S8'];
const DAYS_LEFT = [-2, 5, 30];
/** Dates are counted from one moment, so that a midnight during the run cannot part two equal ones. */
const STARTED_AT = Date.now();

export const locationIds = {};
export const productIds = {};
export const lotIds = {};
/** The server's orders, movements and shipments, by the model's names for them. */
export const made = {};

const between = (min, max) => fc.integer({ min, max });
const product = fc.constantFrom(...PRODUCTS, WITH_LOTS);
const lot = fc.constantFrom(...LOTS);
const location = fc.constantFrom(...LOCATIONS);
const allowShort = fc.boolean();
const UNPAID = ['pending'];
export const PAID = ['paid', 'partially_fulfilled'];
const SHIPPED = ['partially_fulfilled', 'fulfilled'];

const someLot = fc.option(lot, { nil: undefined, freq: 2 });

function namesOf(lot) {
  if (!lot) return {};
  return SERIALS.includes(lot) ? { serials: [lot] } : { lot: { code: lot } };
}

const orderPath = ({ order }, action) => `/orders/${made[order].id}/${action}`;
const unitsOf = ({ order, line, quantity, lot }) =>
  line === undefined ? {} : { lines: [{ lineId: made[order].lines[line].id, quantity, ...namesOf(lot) }] };

/**
 * `fields` are drawn at random. An operation with `on` also gets an order, mostly one in such a status, and one with
 * `undoes` gets a recent operation of that kind.
 */
export const operationsOn = (shop) => ({
  move: {
    weight: 6,
    fields: {
      product,
      location,
      lot,
      quantity: fc.oneof(between(-9, -1), between(1, 9)),
      unitCost: between(1, 999),
      allowShort,
    },
    send: (api, { name, product, location, lot, quantity, unitCost, allowShort }) =>
      api.post('/inventory/movements', {
        sku: product,
        locationId: locationIds[location],
        ...namesOf(lot),
        note: name,
        quantity,
        allowShort,
        // A serial that has been sold can come in only as a return.
        ...(quantity > 0
          ? { reason: product === WITH_SERIALS ? 'return' : 'receipt', unitCost }
          : { reason: 'damage' }),
      }),
  },
  count: {
    weight: 3,
    fields: {
      product: product.filter((sku) => sku !== WITH_SERIALS),
      location,
      lot,
      onHand: between(0, 25),
      allowShort,
    },
    send: (api, { product, location, lot, onHand, allowShort }) =>
      api.put(`/products/${productIds[product]}/inventory`, {
        onHand,
        allowShort,
        locationId: locationIds[location],
        lot: lot && { code: lot },
      }),
  },
  reverseMove: {
    weight: 3,
    undoes: 'move',
    fields: { allowShort },
    send: (api, { of, allowShort }) => api.post(`/inventory/movements/${made[of].id}/reversal`, { allowShort }),
  },
  revalue: {
    weight: 1,
    fields: { product, location, unitCost: between(1, 999) },
    send: (api, { product, location, unitCost }) =>
      api.post('/inventory/revaluations', { sku: product, locationId: locationIds[location], unitCost }),
  },
  redate: {
    weight: 1,
    fields: { product: fc.constant(WITH_LOTS), lot, daysLeft: fc.constantFrom(...DAYS_LEFT) },
    send: (api, { lot, daysLeft }) =>
      api.patch(`/lots/${lotIds[lot]}`, {
        expiresOn: new Date(STARTED_AT + daysLeft * 86_400_000).toISOString().slice(0, 10),
      }),
  },
  recall: {
    weight: 1,
    fields: { product: fc.constant(WITH_LOTS), lot },
    send: (api, { lot }) => api.post(`/lots/${lotIds[lot]}/recall`),
  },
  withdrawRecall: {
    weight: 2,
    fields: { product: fc.constant(WITH_LOTS), lot },
    send: (api, { lot }) => api.delete(`/lots/${lotIds[lot]}/recall`),
  },
  transfer: {
    weight: 3,
    fields: { product, from: location, lot: someLot, quantity: between(1, 9) },
    complete: ({ from }) => ({ to: LOCATIONS.find((other) => other !== from) }),
    send: (api, { product, from, to, lot, quantity }) =>
      api.post('/inventory/transfers', {
        sku: product,
        fromLocationId: locationIds[from],
        toLocationId: locationIds[to],
        ...namesOf(lot),
        quantity,
      }),
  },
  place: {
    weight: 6,
    fields: {
      location,
      lines: fc.array(fc.record({ product, quantity: between(1, 4) }), { minLength: 1, maxLength: 3 }),
    },
    send: (api, { name, location, lines }) =>
      api.post('/orders', {
        note: name,
        locationId: locationIds[location],
        lines: lines.map(({ product, quantity }) => ({ sku: product, quantity })),
      }),
  },
  pay: {
    weight: 4,
    on: UNPAID,
    fields: { how: fc.constantFrom({ method: 'manual' }, { paymentMethodId: 'pm_ok' }) },
    send: (api, { order, how }) => api.post('/payments', { orderId: made[order].id, ...how }),
  },
  cancel: { weight: 1, on: UNPAID, send: (api, operation) => api.post(orderPath(operation, 'cancellation')) },
  expire: {
    weight: 1,
    on: UNPAID,
    async send(_api, { order }) {
      await shop.makeDue(made[order]);
      await eventually(async () => expect(await shop.statusOf('orders', made[order])).not.toBe('pending'));
      const hasExpired = (await shop.statusOf('orders', made[order])) === 'expired';
      return { body: hasExpired ? {} : { error: { code: 'INVALID_STATE' } } };
    },
  },
  ship: {
    weight: 5,
    on: PAID,
    fields: { line: fc.option(fc.nat(), { nil: undefined, freq: 2 }), quantity: between(1, 3), lot: someLot },
    send: (api, operation) =>
      api.post(orderPath(operation, 'fulfillments'), { ...unitsOf(operation), trackingNumber: operation.name }),
  },
  reverseShipment: {
    weight: 2,
    undoes: 'ship',
    send: (api, operation) => api.post(orderPath(operation, `fulfillments/${made[operation.of].id}/reversal`)),
  },
  release: {
    weight: 2,
    on: PAID,
    fields: { line: fc.nat(), quantity: between(1, 2) },
    send: (api, operation) => api.post(orderPath(operation, 'cancellation'), unitsOf(operation)),
  },
  takeBack: {
    weight: 3,
    on: SHIPPED,
    fields: { line: fc.nat(), quantity: between(1, 2), restock: fc.boolean(), lot: someLot },
    send: (api, operation) =>
      api.post(orderPath(operation, 'returns'), { ...unitsOf(operation), restock: operation.restock }),
  },
});
