// A shop that does one thing at a time, in memory. It shares no code with the server.
//
// state = { levels: { [product]: { [location]: onHand } }, orders: { [name]: { status, location, lines } } }
// What is reserved is not stored: it follows from the orders.
import { isDeepStrictEqual } from 'node:util';

const OK = 'ok';
const isShippable = ({ status }) => status === 'paid' || status === 'partially_fulfilled';
const unshipped = (line) => line.quantity - line.shipped - line.released;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function reservedOf(state, product, location) {
  const holding = Object.values(state.orders).filter(
    (order) => order.location === location && (order.status === 'pending' || isShippable(order)),
  );
  return sum(holding.flatMap(({ lines }) => lines.filter((line) => line.product === product).map(unshipped)));
}

function move(state, { product, location, quantity }) {
  const onHand = state.levels[product][location] + quantity;
  if (onHand < 0) return 'INSUFFICIENT_STOCK';
  if (onHand < reservedOf(state, product, location)) return 'STOCK_RESERVED';
  state.levels[product][location] = onHand;
  return OK;
}

function leavePending(order, status) {
  if (order.status !== 'pending') return 'INVALID_STATE';
  order.status = status;
  return OK;
}

/** Ships or releases units of one line, or without a line all that is left. */
function settle(state, { order: name, line: index, quantity }, how) {
  const order = state.orders[name];
  if (!isShippable(order)) return 'INVALID_STATE';
  for (const line of index === undefined ? order.lines : [order.lines[index]]) {
    const units = index === undefined ? unshipped(line) : quantity;
    if (units > unshipped(line)) return 'QUANTITY_EXCEEDED';
    line[how] += units;
    if (how === 'shipped') state.levels[line.product][order.location] -= units;
  }
  const hasShipped = order.lines.some((line) => line.shipped > 0);
  if (order.lines.some(unshipped)) order.status = hasShipped ? 'partially_fulfilled' : 'paid';
  else order.status = hasShipped ? 'fulfilled' : 'cancelled';
  return OK;
}

/** Each rule changes the state and answers `ok`, or answers an error code, upon which its changes are dropped. */
const RULES = {
  move,

  count: (state, { product, location, onHand }) =>
    move(state, { product, location, quantity: onHand - state.levels[product][location] }),

  transfer(state, { product, from, to, quantity }) {
    const left = move(state, { product, location: from, quantity: -quantity });
    return left === OK ? move(state, { product, location: to, quantity }) : left;
  },

  place(state, { name, location, lines }) {
    const fresh = lines.map((line) => ({ ...line, shipped: 0, released: 0, returned: 0 }));
    state.orders[name] = { status: 'pending', location, lines: fresh };
    const isShort = lines.some(({ product }) => reservedOf(state, product, location) > state.levels[product][location]);
    return isShort ? 'INSUFFICIENT_STOCK' : OK;
  },

  pay: (state, { order }) => leavePending(state.orders[order], 'paid'),
  cancel: (state, { order }) => leavePending(state.orders[order], 'cancelled'),
  expire: (state, { order }) =>
    state.orders[order].status === 'expired' ? OK : leavePending(state.orders[order], 'expired'),
  ship: (state, operation) => settle(state, operation, 'shipped'),
  release: (state, operation) => settle(state, operation, 'released'),

  takeBack(state, { order: name, line: index, quantity, restock }) {
    const { location, lines } = state.orders[name];
    const line = lines[index];
    if (!lines.some(({ shipped }) => shipped > 0)) return 'INVALID_STATE';
    line.returned += quantity;
    if (line.returned > line.shipped) return 'QUANTITY_EXCEEDED';
    return restock ? move(state, { product: line.product, location, quantity }) : OK;
  },
};

export function emptyState(products, locations) {
  const empty = () => Object.fromEntries(locations.map((location) => [location, 0]));
  return { levels: Object.fromEntries(products.map((product) => [product, empty()])), orders: {} };
}

/** What the API should show of a state. */
export function viewOf(state) {
  const levels = Object.entries(state.levels).flatMap(([product, stock]) =>
    Object.entries(stock)
      .filter(([, onHand]) => onHand > 0)
      .map(([location, onHand]) => [
        `${product} at ${location}`,
        { onHand, reserved: reservedOf(state, product, location) },
      ]),
  );
  return { levels: Object.fromEntries(levels), orders: state.orders };
}

const copyOf = (value) => JSON.parse(JSON.stringify(value));

/**
 * Looks for an order in which operations that ran at once, taken one by one, give each its answer and end in the
 * view that was observed. So a refusal is judged too: it must have been right at some point of that order.
 *
 * @returns the state after them, or undefined when no order explains what happened
 */
export function explain(start, steps, observed) {
  const view = copyOf(observed);
  const tried = new Set();
  function search(state, left) {
    if (left.length === 0) return isDeepStrictEqual(copyOf(viewOf(state)), view) ? state : undefined;
    const position = JSON.stringify([left, state]);
    if (tried.has(position)) return undefined;
    tried.add(position);
    for (const step of left) {
      const next = copyOf(state);
      if (RULES[step.operation.kind](next, step.operation) !== step.answer) continue;
      const end = search(
        step.answer === OK ? next : state,
        left.filter((other) => other !== step),
      );
      if (end) return end;
    }
    return undefined;
  }
  return search(start, steps);
}
