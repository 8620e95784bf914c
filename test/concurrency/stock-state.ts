// The state of the stock model, and how one level of it changes.
//
// state = {
//   levels: { [product]: { [location]: { onHand, value, unitCost, lots?: { [lot]: onHand } } } },
//   ledger: { ['product at location']: [{ name, reverses, lot, quantity, value }] },
//   orders: { [name]: { status, location, number, lines, held, discarded, out: { [lot or product]: { units, value } } } },
//   shipments: { [name]: { [index of a line]: units } },
//   trails: { [serial]: [{ name, soldWith }] },
//   daysLeft: { [lot]: days },
//   recalled: { [lot]: boolean },
// }
// What is reserved is not stored: it follows from the orders. A serial is a lot whose name begins with S.

export const isSerial = (lot) => lot?.startsWith('S');
export const levelName = (product, location) => `${product} at ${location}`;
export const isShippable = ({ status }) => status === 'paid' || status === 'partially_fulfilled';
export const unshipped = (line) => line.quantity - line.shipped - line.released;
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const shareOf = (value, part, whole) => Math.sign(part) * Math.round((value * Math.abs(part)) / whole);

export class Refusal {
  constructor(code) {
    this.code = code;
  }
}

export function refuseIf(condition, code) {
  if (condition) throw new Refusal(code);
}

export const isLive = (order) => order.status === 'pending' || isShippable(order);
const ordersAt = (state, location) =>
  Object.values(state.orders).filter((order) => isLive(order) && order.location === location);
export const linesOf = (order, product) => order.lines.filter((line) => line.product === product);
const linesAt = (state, product, location) => ordersAt(state, location).flatMap((order) => linesOf(order, product));
export const holding = (line) => unshipped(line) - line.short;
export const reservedOf = (state, product, location) => sum(linesAt(state, product, location).map(holding));
const shortOf = (state, product, location) => sum(linesAt(state, product, location).map(({ short }) => short));

export const heldOf = (state, lot, location) => sum(ordersAt(state, location).map(({ held }) => held[lot] ?? 0));
export const byExpiry = ({ daysLeft }) => Object.keys(daysLeft).sort((a, b) => daysLeft[a] - daysLeft[b]);
export const isGood = (state, lot) => state.daysLeft[lot] >= 0 && !state.recalled[lot];
const lotsOf = (state, product) => Object.keys(Object.values(state.levels[product])[0].lots ?? {});
export const goodLots = (state, product) =>
  byExpiry(state).filter((lot) => isGood(state, lot) && lotsOf(state, product).includes(lot));
export const tracksLots = (state, product) => lotsOf(state, product).length > 0;
export const tracksSerials = (state, product) => lotsOf(state, product).some(isSerial);
const freeOf = (state, product, location) => (lot) =>
  state.levels[product][location].lots[lot] - heldOf(state, lot, location);
export const unitsIn = (parts) => sum(parts.map(({ quantity }) => quantity));

/** Takes up to `wanted` units from the lots, in their order. */
export function draw(lots, unitsOf, wanted) {
  const parts = [];
  for (const lot of lots) parts.push({ lot, quantity: Math.min(unitsOf(lot) ?? 0, wanted - unitsIn(parts)) });
  return parts.filter(({ quantity }) => quantity > 0);
}

export function pick(state, product, location, wanted) {
  const parts = draw(goodLots(state, product), freeOf(state, product, location), wanted);
  refuseIf(unitsIn(parts) < wanted, 'INSUFFICIENT_STOCK');
  return parts;
}

export function goodUnits(state, product, location) {
  const { onHand, lots } = state.levels[product][location];
  return lots ? sum(goodLots(state, product).map((lot) => lots[lot])) : onHand;
}

/** Gives a level's good units to its orders: the paid before the unpaid, and the oldest first. */
export function serve(state, product, location) {
  const isUnpaid = (order) => Number(order.status === 'pending');
  const queue = ordersAt(state, location).sort((a, b) => isUnpaid(a) - isUnpaid(b) || a.number - b.number);
  let left = goodUnits(state, product, location);
  for (const line of queue.flatMap((order) => linesOf(order, product))) {
    line.short = Math.max(0, unshipped(line) - left);
    left -= holding(line);
  }
  if (!state.levels[product][location].lots) return;

  // Every order keeps what it can of its lots before any takes another.
  const before = new Map(queue.map((order) => [order, order.held]));
  const isOfProduct = ([lot]) => lotsOf(state, product).includes(lot);
  for (const order of queue)
    order.held = Object.fromEntries(Object.entries(order.held).filter((held) => !isOfProduct(held)));
  for (const limitOf of [(order, lot) => before.get(order)[lot] ?? 0, () => Infinity])
    for (const order of queue) {
      const needed =
        sum(linesOf(order, product).map(holding)) -
        sum(
          Object.entries(order.held)
            .filter(isOfProduct)
            .map(([, units]) => units),
        );
      if (needed === 0) continue;
      const unitsOf = (lot) => Math.min(limitOf(order, lot), freeOf(state, product, location)(lot));
      for (const { lot, quantity } of draw(goodLots(state, product), unitsOf, needed))
        order.held[lot] = (order.held[lot] ?? 0) + quantity;
    }
}

/** Keeps the entries of a serial that stand. A sold one comes back only with its own order, or as a trade-in. */
function follow(state, { name, reverses, lot, quantity }, orderNumber) {
  const trail = state.trails[lot] ?? [];
  const buyer = Object.values(state.orders).find(({ number }) => number && number === trail.at(-1)?.soldWith);
  const isAnothers = buyer && buyer.number !== orderNumber && !buyer.discarded[lot];
  refuseIf(quantity > 0 && (reverses || orderNumber) && isAnothers, 'SERIAL_CONFLICT');
  state.trails[lot] = reverses
    ? trail.filter((entry) => entry.name !== reverses)
    : [...trail, { name, soldWith: quantity < 0 ? orderNumber : undefined }];
}

/**
 * Changes one level. Parts without a value move at its average cost, rounded once over all of them.
 * Each becomes an entry of the ledger.
 *
 * @returns the parts, each with its value
 */
export function book(state, product, location, parts, allowShort = false, orderNumber = undefined) {
  const level = state.levels[product][location];
  const { onHand, value } = level;
  const unitCost = level.unitCost || Math.max(...Object.values(state.levels[product]).map((other) => other.unitCost));
  const worth = (units) => (onHand > 0 ? shareOf(value, units, onHand) : unitCost * units);
  const valued = parts.map((part, index) => {
    const before = unitsIn(parts.slice(0, index));
    return { ...part, value: part.value ?? worth(before + part.quantity) - worth(before) };
  });
  const name = levelName(product, location);
  // The old list stays as it is, because other states share it.
  state.ledger[name] = [...state.ledger[name], ...valued];
  for (const part of valued) {
    const { lot, quantity, value } = part;
    if (isSerial(lot)) follow(state, part, orderNumber);
    const isInStock = Object.values(state.levels[product]).some(({ lots }) => lots?.[lot] > 0);
    refuseIf(isSerial(lot) && quantity > 0 && isInStock, 'SERIAL_CONFLICT');
    level.onHand += quantity;
    level.value += value;
    if (!lot) continue;
    level.lots[lot] += quantity;
    refuseIf(level.lots[lot] < 0, 'INSUFFICIENT_STOCK');
  }
  refuseIf(level.onHand < 0, 'INSUFFICIENT_STOCK');
  const shortBefore = shortOf(state, product, location);
  serve(state, product, location);
  refuseIf(!allowShort && shortOf(state, product, location) > shortBefore, 'STOCK_RESERVED');
  if (level.onHand > 0) level.unitCost = Math.round(level.value / level.onHand);
  return valued;
}
