// A shop that does one thing at a time, in memory. It shares no code with the server.
//
// state = {
//   levels: { [product]: { [location]: { onHand, value, unitCost, lots?: { [lot]: onHand } } } },
//   orders: { [name]: { status, location, lines, held: { [lot]: units }, out: { [lot or product]: { units, value } } } },
//   daysLeft: { [lot]: days },
// }
// What is reserved is not stored: it follows from the orders.
import { isDeepStrictEqual } from 'node:util';

const OK = 'ok';
const isShippable = ({ status }) => status === 'paid' || status === 'partially_fulfilled';
const unshipped = (line) => line.quantity - line.shipped - line.released;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const shareOf = (value, part, whole) => Math.sign(part) * Math.round((value * Math.abs(part)) / whole);

class Refusal {
  constructor(code) {
    this.code = code;
  }
}

function refuseIf(condition, code) {
  if (condition) throw new Refusal(code);
}

const ordersAt = (state, location) => Object.values(state.orders).filter((order) => order.location === location);

function reservedOf(state, product, location) {
  const holding = ordersAt(state, location).filter((order) => order.status === 'pending' || isShippable(order));
  return sum(holding.flatMap(({ lines }) => lines.filter((line) => line.product === product).map(unshipped)));
}

const heldOf = (state, lot, location) => sum(ordersAt(state, location).map(({ held }) => held[lot] ?? 0));
const byExpiry = ({ daysLeft }) => Object.keys(daysLeft).sort((a, b) => daysLeft[a] - daysLeft[b]);
const goodLots = (state) => byExpiry(state).filter((lot) => state.daysLeft[lot] >= 0);
const expiredLots = (state) => byExpiry(state).filter((lot) => state.daysLeft[lot] < 0);
const freeOf = (state, product, location) => (lot) =>
  state.levels[product][location].lots[lot] - heldOf(state, lot, location);
const unitsIn = (parts) => sum(parts.map(({ quantity }) => quantity));

/** Takes up to `wanted` units from the lots, in their order. */
function draw(lots, unitsOf, wanted) {
  const parts = [];
  for (const lot of lots) parts.push({ lot, quantity: Math.min(unitsOf(lot) ?? 0, wanted - unitsIn(parts)) });
  return parts.filter(({ quantity }) => quantity > 0);
}

function pick(state, product, location, wanted) {
  const parts = draw(goodLots(state), freeOf(state, product, location), wanted);
  refuseIf(unitsIn(parts) < wanted, 'INSUFFICIENT_STOCK');
  return parts;
}

function letGo({ held }, parts) {
  for (const { lot, quantity } of parts) if ((held[lot] -= quantity) === 0) delete held[lot];
}

/**
 * Changes one level. Parts without a value move at its average cost, rounded once over all of them.
 *
 * @returns the parts, each with its value
 */
function book(state, product, location, parts) {
  const level = state.levels[product][location];
  const { onHand, value, unitCost } = level;
  const worth = (units) => (onHand > 0 ? shareOf(value, units, onHand) : unitCost * units);
  const valued = parts.map((part, index) => {
    const before = unitsIn(parts.slice(0, index));
    return { ...part, value: part.value ?? worth(before + part.quantity) - worth(before) };
  });
  for (const { lot, quantity, value } of valued) {
    level.onHand += quantity;
    level.value += value;
    if (!lot) continue;
    level.lots[lot] += quantity;
    refuseIf(level.lots[lot] < 0, 'INSUFFICIENT_STOCK');
    refuseIf(level.lots[lot] < heldOf(state, lot, location), 'STOCK_RESERVED');
  }
  refuseIf(level.onHand < 0, 'INSUFFICIENT_STOCK');
  refuseIf(level.onHand < reservedOf(state, product, location), 'STOCK_RESERVED');
  if (level.onHand > 0) level.unitCost = Math.round(level.value / level.onHand);
  return valued;
}

const reversed = (parts) =>
  parts.map(({ lot, quantity, value }) => ({ lot, quantity: -quantity, value: value && -value }));
const tracksLots = (state, product, location) => Boolean(state.levels[product][location].lots);

function bookForOrder(state, { location, out }, product, parts) {
  for (const { lot = product, quantity, value } of book(state, product, location, parts)) {
    out[lot] ??= { units: 0, value: 0 };
    out[lot].units -= quantity;
    out[lot].value -= value;
  }
}

function ship(state, order, product, quantity) {
  if (!tracksLots(state, product, order.location))
    return bookForOrder(state, order, product, [{ quantity: -quantity }]);
  const good = draw(goodLots(state), (lot) => order.held[lot], quantity);
  const missing = quantity - unitsIn(good);
  const replacements = pick(state, product, order.location, missing);
  letGo(order, [...good, ...draw(expiredLots(state), (lot) => order.held[lot], missing)]);
  return bookForOrder(state, order, product, reversed([...good, ...replacements]));
}

function release(state, order, product, quantity) {
  if (tracksLots(state, product, order.location))
    letGo(
      order,
      draw([...expiredLots(state), ...goodLots(state).reverse()], (lot) => order.held[lot], quantity),
    );
}

function leavePending(order, status) {
  refuseIf(order.status !== 'pending', 'INVALID_STATE');
  order.status = status;
  if (status !== 'paid') order.held = {};
}

/** Ships or releases units of one line, or without a line all that is left. */
function settle(state, { order: name, line: index, quantity }, how) {
  const order = state.orders[name];
  refuseIf(!isShippable(order), 'INVALID_STATE');
  const byProduct = {};
  for (const line of index === undefined ? order.lines : [order.lines[index]]) {
    const units = index === undefined ? unshipped(line) : quantity;
    refuseIf(units > unshipped(line), 'QUANTITY_EXCEEDED');
    line[how] += units;
    if (units > 0) byProduct[line.product] = (byProduct[line.product] ?? 0) + units;
  }
  for (const [product, units] of Object.entries(byProduct))
    (how === 'shipped' ? ship : release)(state, order, product, units);
  const hasShipped = order.lines.some((line) => line.shipped > 0);
  if (order.lines.some(unshipped)) order.status = hasShipped ? 'partially_fulfilled' : 'paid';
  else order.status = hasShipped ? 'fulfilled' : 'cancelled';
}

/** Each rule changes the state, or throws a refusal, upon which its changes are dropped. */
const RULES = {
  move: (state, { product, location, lot, quantity, unitCost }) =>
    book(state, product, location, [{ lot, quantity, value: quantity > 0 ? quantity * unitCost : undefined }]),

  count(state, { product, location, lot, onHand }) {
    const level = state.levels[product][location];
    book(state, product, location, [{ lot, quantity: onHand - (lot ? level.lots[lot] : level.onHand) }]);
  },

  transfer(state, { product, from, to, lot, quantity }) {
    const parts = tracksLots(state, product, from) && !lot ? pick(state, product, from, quantity) : [{ lot, quantity }];
    book(state, product, to, reversed(book(state, product, from, reversed(parts))));
  },

  place(state, { name, location, lines }) {
    const fresh = lines.map((line) => ({ ...line, shipped: 0, released: 0, returned: 0 }));
    const held = {};
    state.orders[name] = { status: 'pending', location, lines: fresh, held, out: {} };
    for (const { product, quantity } of lines) {
      refuseIf(reservedOf(state, product, location) > state.levels[product][location].onHand, 'INSUFFICIENT_STOCK');
      const parts = tracksLots(state, product, location) ? pick(state, product, location, quantity) : [];
      for (const part of parts) held[part.lot] = (held[part.lot] ?? 0) + part.quantity;
    }
  },

  pay: (state, { order }) => leavePending(state.orders[order], 'paid'),
  cancel: (state, { order }) => leavePending(state.orders[order], 'cancelled'),
  expire: (state, { order }) =>
    state.orders[order].status === 'expired' || leavePending(state.orders[order], 'expired'),
  ship: (state, operation) => settle(state, operation, 'shipped'),
  release: (state, operation) => settle(state, operation, 'released'),

  takeBack(state, { order: name, line: index, quantity, restock }) {
    const order = state.orders[name];
    const line = order.lines[index];
    refuseIf(!order.lines.some(({ shipped }) => shipped > 0), 'INVALID_STATE');
    line.returned += quantity;
    refuseIf(line.returned > line.shipped, 'QUANTITY_EXCEEDED');
    if (!restock) return;
    const outOf = (lot) => order.out[lot ?? line.product];
    const parts = tracksLots(state, line.product, order.location)
      ? draw(byExpiry(state), (lot) => outOf(lot)?.units, quantity)
      : [{ quantity }];
    const atTheirCost = (part) => ({
      ...part,
      value: shareOf(outOf(part.lot).value, part.quantity, outOf(part.lot).units),
    });
    bookForOrder(state, order, line.product, parts.map(atTheirCost));
  },
};

function answerTo(state, operation) {
  try {
    RULES[operation.kind](state, operation);
    return OK;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.code;
    throw thrown;
  }
}

const mapFrom = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));

/** @param lotsOf the names of the lots, for the one product that tracks them */
export function emptyState(products, locations, lotsOf) {
  const empty = (lots) => ({ onHand: 0, value: 0, unitCost: 0, lots: lots && mapFrom(lots, () => 0) });
  return {
    levels: mapFrom(products, (product) => mapFrom(locations, () => empty(lotsOf[product]))),
    orders: {},
    daysLeft: {},
  };
}

function viewOfLevel(state, product, location) {
  const { lots, ...level } = state.levels[product][location];
  const reserved = reservedOf(state, product, location);
  const stocked = Object.keys(lots ?? {}).filter((lot) => lots[lot] > 0);
  return {
    ...level,
    reserved,
    available: lots ? sum(goodLots(state).map(freeOf(state, product, location))) : level.onHand - reserved,
    lots: mapFrom(stocked, (lot) => ({ onHand: lots[lot], reserved: heldOf(state, lot, location) })),
  };
}

/** What the server should show of a state. */
export function viewOf(state) {
  const levels = Object.entries(state.levels).flatMap(([product, stock]) =>
    Object.keys(stock).map((location) => [`${product} at ${location}`, viewOfLevel(state, product, location)]),
  );
  return { levels: Object.fromEntries(levels), orders: state.orders };
}

const copyOf = (value) => JSON.parse(JSON.stringify(value));

/** Copies only what the operation may change. */
function copyFor({ order }, { levels, orders, daysLeft }) {
  return { daysLeft, levels: copyOf(levels), orders: { ...orders, ...(order && { [order]: copyOf(orders[order]) }) } };
}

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
    const position = JSON.stringify([
      left,
      state.levels,
      steps.map(({ operation }) => state.orders[operation.order ?? operation.name]),
    ]);
    if (tried.has(position)) return undefined;
    tried.add(position);
    for (const step of left) {
      const next = copyFor(step.operation, state);
      if (answerTo(next, step.operation) !== step.answer) continue;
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
