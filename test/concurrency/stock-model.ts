// A shop that does one thing at a time, in memory. It shares no code with the server.
import { isDeepStrictEqual } from 'node:util';
import {
  book,
  byExpiry,
  draw,
  goodLots,
  goodUnits,
  heldOf,
  holding,
  isGood,
  isLive,
  isSerial,
  isShippable,
  levelName,
  linesOf,
  pick,
  Refusal,
  refuseIf,
  reservedOf,
  serve,
  shareOf,
  sum,
  tracksLots,
  tracksSerials,
  unitsIn,
  unshipped,
} from './stock-state.js';

const OK = 'ok';

const reversed = (parts) =>
  parts.map(({ lot, quantity, value }) => ({ lot, quantity: -quantity, value: value && -value }));
const opposite = ({ name, lot, quantity, value }) => ({ reverses: name, lot, quantity: -quantity, value: -value });
const stillOut = ({ out, discarded }, lot) => (out[lot]?.units ?? 0) - (discarded[lot] ?? 0);

function bookForOrder(state, { location, out, number }, product, parts) {
  for (const { lot = product, quantity, value } of book(state, product, location, parts, true, number)) {
    out[lot] ??= { units: 0, value: 0 };
    out[lot].units -= quantity;
    out[lot].value -= value;
  }
}

function ship(state, order, product, quantity, { name, lot: named }) {
  const { lots } = state.levels[product][order.location];
  if (!lots) return bookForOrder(state, order, product, [{ name, quantity: -quantity }]);
  refuseIf(named && !(isGood(state, named) && lots[named] >= quantity), 'INSUFFICIENT_STOCK');
  const parts = named ? [{ lot: named, quantity }] : draw(goodLots(state, product), (lot) => order.held[lot], quantity);
  for (const { lot, quantity } of parts) order.held[lot] = Math.max(0, (order.held[lot] ?? 0) - quantity);
  return bookForOrder(
    state,
    order,
    product,
    reversed(parts).map((part) => ({ ...part, name })),
  );
}

/** What a level's units cost on average before one of its entries, by the last one that stands or finished a correction. */
function averageBefore(entries, index) {
  const counts = ({ name, reverses, quantity }, at, before) =>
    quantity === 0 || reverses
      ? unitsIn(before.slice(0, at + 1)) > 0 && !before[at + 1]?.reverses
      : !(name && entries.some((entry) => entry.reverses === name));
  const earlier = entries.slice(0, entries.slice(0, index).findLastIndex(counts) + 1);
  const [units, last] = [unitsIn(earlier), earlier.at(-1)];
  return units > 0 ? [sum(earlier.map(({ value }) => value)), units] : [-last.value, -last.quantity];
}

function reverseMove(state, { product, location, of, allowShort }) {
  const [level, entries] = [state.levels[product][location], state.ledger[levelName(product, location)]];
  refuseIf(
    entries.some(({ reverses }) => reverses === of),
    'INVALID_STATE',
  );
  const index = entries.findIndex(({ name }) => name === of);
  const entry = opposite(entries[index]);
  const [units, value] = [level.onHand + entry.quantity, level.value + entry.value];
  const [cost, per] = averageBefore(entries, index);
  if (units >= 0 && (value < 0 || (units === 0 && value > 0)))
    book(state, product, location, [{ quantity: 0, value: shareOf(cost, units, per) - value }]);
  book(state, product, location, [entry], allowShort);
  if (units === 0) level.unitCost = Math.round(cost / per);
}

function reverseShipment(state, { order: name, of }) {
  const order = state.orders[name];
  refuseIf(!state.shipments[of], 'INVALID_STATE');
  for (const [index, units] of Object.entries(state.shipments[of])) {
    order.lines[index].shipped -= units;
    refuseIf(order.lines[index].shipped < order.lines[index].returned, 'INVALID_STATE');
  }
  delete state.shipments[of];
  updateStatus(order);
  const partsOf = (product) =>
    state.ledger[levelName(product, order.location)].filter((entry) => entry.name === of).map(opposite);
  const products = Object.keys(state.levels);
  for (const { lot, quantity } of products.flatMap(partsOf)) {
    if (!lot) continue;
    refuseIf(stillOut(order, lot) < quantity, 'INVALID_STATE');
    order.held[lot] = (order.held[lot] ?? 0) + quantity;
  }
  for (const product of products) bookForOrder(state, order, product, partsOf(product));
}

function close(order) {
  order.held = {};
  for (const line of order.lines) line.short = 0;
}

function leavePending(order, status) {
  refuseIf(order.status !== 'pending', 'INVALID_STATE');
  order.status = status;
  if (status === 'paid')
    refuseIf(
      order.lines.some(({ short }) => short > 0),
      'INVALID_STATE',
    );
  else close(order);
}

function updateStatus(order) {
  const hasShipped = order.lines.some((line) => line.shipped > 0);
  if (order.lines.some(unshipped)) order.status = hasShipped ? 'partially_fulfilled' : 'paid';
  else order.status = hasShipped ? 'fulfilled' : 'cancelled';
  if (!isLive(order)) close(order);
}

/** Ships or releases units of one line, or without a line all that is left. */
function settle(state, operation, how) {
  const { line: named, quantity } = operation;
  const order = state.orders[operation.order];
  refuseIf(!isShippable(order), 'INVALID_STATE');
  const [byProduct, byLine] = [{}, {}];
  for (const [index, line] of order.lines.entries()) {
    const units = named === undefined ? unshipped(line) : quantity * Number(index === named);
    refuseIf(units > unshipped(line), 'QUANTITY_EXCEEDED');
    if (units === 0) continue;
    line[how] += units;
    byLine[index] = units;
    byProduct[line.product] = (byProduct[line.product] ?? 0) + units;
  }
  if (how === 'shipped') {
    const products = Object.keys(byProduct);
    refuseIf(!isSerial(operation.lot) && products.some((product) => tracksSerials(state, product)), 'VALIDATION_ERROR');
    refuseIf(
      products.some((product) => sum(linesOf(order, product).map(holding)) < 0),
      'INSUFFICIENT_STOCK',
    );
    for (const product of products) ship(state, order, product, byProduct[product], operation);
    state.shipments[operation.name] = byLine;
  }
  updateStatus(order);
}

/** Each rule changes the state, or throws a refusal, upon which its changes are dropped. */
const RULES = {
  move: (state, { name, product, location, lot, quantity, unitCost, allowShort }) =>
    book(
      state,
      product,
      location,
      [{ name, lot, quantity, value: quantity > 0 ? quantity * unitCost : undefined }],
      allowShort,
    ),

  count(state, { product, location, lot, onHand, allowShort }) {
    const level = state.levels[product][location];
    const quantity = onHand - (lot ? level.lots[lot] : level.onHand);
    if (quantity !== 0) book(state, product, location, [{ lot, quantity }], allowShort);
  },

  revalue(state, { product, location, unitCost }) {
    const { onHand, value } = state.levels[product][location];
    refuseIf(onHand === 0, 'INVALID_STATE');
    book(state, product, location, [{ quantity: 0, value: onHand * unitCost - value }]);
  },

  reverseMove,
  reverseShipment,

  redate: (state, { lot, daysLeft }) => (state.daysLeft[lot] = daysLeft),
  recall: (state, { lot }) => (state.recalled[lot] = true),
  withdrawRecall: (state, { lot }) => (state.recalled[lot] = false),

  transfer(state, { product, from, to, lot, quantity }) {
    const parts = tracksLots(state, product) && !lot ? pick(state, product, from, quantity) : [{ lot, quantity }];
    book(state, product, to, reversed(book(state, product, from, reversed(parts))));
  },

  place(state, { name, number, location, lines }) {
    const fresh = lines.map((line) => ({ ...line, shipped: 0, released: 0, returned: 0, short: 0 }));
    state.orders[name] = { status: 'pending', number, location, lines: fresh, held: {}, discarded: {}, out: {} };
    for (const { product } of lines)
      refuseIf(reservedOf(state, product, location) > goodUnits(state, product, location), 'INSUFFICIENT_STOCK');
  },

  pay: (state, { order }) => leavePending(state.orders[order], 'paid'),
  cancel: (state, { order }) => leavePending(state.orders[order], 'cancelled'),
  expire: (state, { order }) =>
    state.orders[order].status === 'expired' || leavePending(state.orders[order], 'expired'),
  ship: (state, operation) => settle(state, operation, 'shipped'),
  release: (state, operation) => settle(state, operation, 'released'),

  takeBack(state, { order: name, line: index, quantity, restock, lot: named }) {
    const order = state.orders[name];
    const line = order.lines[index];
    refuseIf(!order.lines.some(({ shipped }) => shipped > 0), 'INVALID_STATE');
    line.returned += quantity;
    refuseIf(line.returned > line.shipped, 'QUANTITY_EXCEEDED');
    refuseIf(named && stillOut(order, named) < quantity, 'INVALID_STATE');
    if (named && !restock) order.discarded[named] = (order.discarded[named] ?? 0) + quantity;
    if (!restock) return;
    const outOf = (lot) => order.out[lot ?? line.product];
    const parts = tracksLots(state, line.product)
      ? draw(named ? [named] : byExpiry(state).filter((lot) => !isSerial(lot)), (lot) => stillOut(order, lot), quantity)
      : [{ quantity }];
    const atTheirCost = (part) => ({
      ...part,
      value: shareOf(Math.max(0, outOf(part.lot).value), part.quantity, outOf(part.lot).units),
    });
    bookForOrder(state, order, line.product, parts.map(atTheirCost));
  },
};

function answerTo(state, operation) {
  try {
    RULES[operation.kind](state, operation);
    for (const [product, stock] of Object.entries(state.levels))
      for (const location of Object.keys(stock)) serve(state, product, location);
    return OK;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown.code;
    throw thrown;
  }
}

const mapFrom = (keys, valueOf) => Object.fromEntries(keys.map((key) => [key, valueOf(key)]));

/**
 * @param lotsOf the names of the lots, or of the serials, for each product that tracks them
 * @param daysLeft how long each lot keeps at first
 */
export function emptyState(products, locations, lotsOf, daysLeft) {
  const empty = (lots) => ({ onHand: 0, value: 0, unitCost: 0, lots: lots && mapFrom(lots, () => 0) });
  return {
    levels: mapFrom(products, (product) => mapFrom(locations, () => empty(lotsOf[product]))),
    ledger: mapFrom(
      products.flatMap((product) => locations.map((location) => levelName(product, location))),
      () => [],
    ),
    orders: {},
    shipments: {},
    trails: {},
    daysLeft: mapFrom(Object.values(lotsOf).flat(), () => daysLeft),
    recalled: {},
  };
}

function viewOfLevel(state, product, location) {
  const { lots, ...level } = state.levels[product][location];
  const reserved = reservedOf(state, product, location);
  const stocked = Object.keys(lots ?? {}).filter((lot) => lots[lot] > 0);
  return {
    ...level,
    reserved,
    available: goodUnits(state, product, location) - reserved,
    lots: mapFrom(stocked, (lot) => ({ onHand: lots[lot], reserved: heldOf(state, lot, location) })),
  };
}

/** What the server should show of a state. */
export function viewOf(state) {
  const levels = Object.entries(state.levels).flatMap(([product, stock]) =>
    Object.keys(stock).map((location) => [levelName(product, location), viewOfLevel(state, product, location)]),
  );
  const { ledger, orders } = state;
  const good = byExpiry(state).filter((lot) => isGood(state, lot));
  return {
    levels: Object.fromEntries(levels),
    ledger,
    orders,
    goodLots: [...good.filter((lot) => !isSerial(lot)), ...good.filter(isSerial)],
  };
}

const copyOf = (value) => JSON.parse(JSON.stringify(value));

/** The part of a state that these operations may change. */
function changeable({ orders, ledger, ...rest }, operations) {
  const isConcerned = ([name, order]) =>
    isLive(order) || operations.some((operation) => [operation.order, operation.name].includes(name));
  return { ...rest, orders: Object.fromEntries(Object.entries(orders).filter(isConcerned)) };
}

function copyFor(operation, state) {
  const copy = copyOf(changeable(state, [operation]));
  return { ...copy, ledger: { ...state.ledger }, orders: { ...state.orders, ...copy.orders } };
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
  const booked = (state) =>
    Object.entries(state.ledger).map(([level, entries]) => [level, entries.slice(start.ledger[level].length)]);
  const beginsAsObserved = ([level, entries]) =>
    entries.every((entry, index) =>
      isDeepStrictEqual(copyOf(entry), view.ledger[level][start.ledger[level].length + index]),
    );
  function search(state, left) {
    if (!booked(state).every(beginsAsObserved)) return undefined;
    if (left.length === 0) return isDeepStrictEqual(copyOf(viewOf(state)), view) ? state : undefined;
    const position = JSON.stringify([
      left,
      booked(state),
      changeable(
        state,
        steps.map(({ operation }) => operation),
      ),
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
