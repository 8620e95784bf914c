// Drives each outcome once, then runs rounds of random operations at once on two replicas. The model must explain
// every round. To add an operation, give it an entry in `operationsOn`, a step in OPENING and a rule in the model.
import { beforeAll, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { stopAndCountDeadlocks } from './deadlocks.js';
import { emptyState, explain, viewOf } from './stock-model.js';
import {
  LOCATIONS,
  locationIds,
  lotIds,
  LOTS,
  made,
  operationsOn,
  PAID,
  productIds,
  PRODUCTS,
  SERIALS,
  WITH_LOTS,
  WITH_SERIALS,
} from './stock-operations.js';
import { expectPromiseKept } from './stock-promise.js';
import { unitsIn } from './stock-state.js';

const SEED = Number(process.env.MODEL_SEED ?? 1);
/** The slow tier runs more. The seed fixes what is drawn, and timing decides who wins each race. */
const ROUNDS = Number(process.env.MODEL_ROUNDS ?? 20);
const AT_ONCE = 8;

const shop = useShop();
const OPERATIONS = operationsOn(shop);

beforeAll(async () => {
  await shop.addReplica();
  await data(shop.admin.post('/locations', { code: 'BACK', name: 'Back room' }));
  for (const { id, code } of await data(shop.admin.get('/locations'))) locationIds[code] = id;
  for (const sku of PRODUCTS)
    productIds[sku] = (
      await shop.product({ sku, tracksLots: sku === WITH_LOTS, tracksSerials: sku === WITH_SERIALS })
    ).id;
  // Counting nothing makes every level and lot.
  for (const product of PRODUCTS)
    for (const location of LOCATIONS)
      for (const lot of product === WITH_LOTS ? LOTS : [undefined])
        await data(OPERATIONS.count.send(shop.admin, { product, location, lot, onHand: 0 }));
  // A sheet that is never posted makes the serials, in an order that is certain.
  const sheet = await data(shop.admin.post('/stock-counts', {}));
  for (const serial of SERIALS)
    await data(
      shop.admin.post(`/stock-counts/${sheet.id}/entries`, {
        entries: [{ sku: WITH_SERIALS, quantity: 1, serials: [serial] }],
      }),
    );
  for (const { id, code } of await data(shop.admin.get('/lots'))) lotIds[code] = id;
  for (const lot of LOTS) await data(OPERATIONS.redate.send(shop.admin, { lot, daysLeft: 30 }));
});

const anyDraw = fc.oneof(
  ...Object.entries(OPERATIONS).map(([kind, { weight, fields }]) => ({
    weight,
    arbitrary: fc.record({ kind: fc.constant(kind), pick: fc.nat(), ...fields }),
  })),
);

/** The operations that succeeded in the rounds so far. */
const done = [];

/** Only a product with lots keeps the drawn lot. One with serials moves one, mostly of those for which it can succeed. */
function withUnits(operation, product, pick, isFitting) {
  if (product !== WITH_SERIALS) return { ...operation, lot: product === WITH_LOTS ? operation.lot : undefined };
  const fitting = SERIALS.filter(isFitting);
  const choices = pick % 5 === 0 || fitting.length === 0 ? SERIALS : fitting;
  return { ...operation, lot: choices[pick % choices.length], quantity: Math.sign(operation.quantity) };
}

/** Aims a draw at an order, or at what it undoes. It chooses among few, so that operations collide. */
function operationOf(state, { pick, ...drawn }, name) {
  const { on, undoes, complete } = OPERATIONS[drawn.kind];
  const draw = { ...drawn, ...complete?.(drawn), name };
  const isAt = (location) => (serial) => state.levels[WITH_SERIALS][location].lots[serial] > 0;
  if (undoes) {
    const target = done.filter(({ kind }) => kind === undoes).at(-1 - (pick % 3));
    return target
      ? { ...draw, of: target.name, order: target.order, product: target.product, location: target.location }
      : [];
  }
  if (!on) {
    const isNowhere = (serial) => !LOCATIONS.some((location) => isAt(location)(serial));
    const arrives = draw.kind === 'move' && draw.quantity > 0;
    return withUnits(draw, draw.product, pick, arrives ? isNowhere : isAt(draw.from ?? draw.location));
  }
  const all = Object.keys(state.orders);
  const fitting = all.filter((order) => on.includes(state.orders[order].status));
  const choices = pick % 7 === 0 || fitting.length === 0 ? all.slice(-3) : fitting.slice(-3);
  const order = choices[pick % choices.length];
  const { lines, location, out } = state.orders[order];
  const line = draw.line === undefined ? undefined : draw.line % lines.length;
  if (draw.kind === 'release') return { ...draw, order, line };
  const isFitting = draw.kind === 'ship' ? isAt(location) : (serial) => out[serial]?.units > 0;
  return withUnits({ ...draw, order, line }, lines[line]?.product, pick, isFitting);
}

async function perform(operation, index) {
  const { body } = await OPERATIONS[operation.kind].send(shop.admin.at(shop.servers[index % 2]), operation);
  made[operation.name] = body.data;
  // Racing orders draw their numbers in any order, and the number decides who is served first.
  const number = operation.kind === 'place' ? body.data?.number : undefined;
  return { operation: { ...operation, number }, answer: body.error?.code ?? 'ok' };
}

async function listAll(path, page = 1) {
  const { body } = await shop.admin.get(`${path}?limit=100&page=${page}`);
  return body.pagination.hasNext ? [...body.data, ...(await listAll(path, page + 1))] : body.data;
}

// The API does not show these, but they decide later answers, so the model must follow them exactly.
const COSTS = `SELECT p.sku || ' at ' || loc.code AS key, l.value::int, l.unit_cost::int AS "unitCost"
  FROM stock_levels l JOIN products p ON p.id = l.product_id JOIN locations loc ON loc.id = l.location_id`;
const HELD = `SELECT o.note, lot.code AS key, r.quantity::int AS units
  FROM lot_reservations r JOIN orders o ON o.id = r.order_id JOIN lots lot ON lot.id = r.lot_id`;
const OUT = `SELECT o.note, coalesce(lot.code, p.sku) AS key, -sum(m.quantity)::int AS units, -sum(m.value_change)::int AS value
  FROM stock_movements m JOIN orders o ON o.id = m.reference_id JOIN products p ON p.id = m.product_id
  LEFT JOIN lots lot ON lot.id = m.lot_id GROUP BY 1, 2`;

const DISCARDED = `SELECT o.note, lot.code AS key, sum(quantity)::int AS units
  FROM discarded_returns JOIN orders o ON o.id = order_id JOIN lots lot ON lot.id = lot_id GROUP BY 1, 2`;
const SERIALS_HERE = `SELECT lot.code, location_id AS "locationId", on_hand::int AS "onHand", reserved::int
  FROM lot_levels JOIN lots lot ON lot.id = lot_id WHERE lot.is_serial AND on_hand > 0`;
const LEDGER = `WITH named AS (
    SELECT m.*, coalesce(f.tracking_number, CASE WHEN quantity <> 0 THEN note END) AS name FROM stock_movements m
    LEFT JOIN (SELECT tracking_number, unnest(movement_ids) AS id FROM fulfillments) f USING (id))
  SELECT p.sku || ' at ' || loc.code AS key, json_agg(json_strip_nulls(json_build_object('name', m.name, 'reverses', undone.name,
    'lot', lot.code, 'quantity', m.quantity, 'value', m.value_change)) ORDER BY m.seq) AS entries
  FROM named m JOIN products p ON p.id = m.product_id JOIN locations loc ON loc.id = m.location_id
  LEFT JOIN lots lot ON lot.id = m.lot_id LEFT JOIN named undone ON undone.id = m.reverses_id GROUP BY 1`;

const byKey = (rows, valueOf) => Object.fromEntries(rows.map((row) => [row.key, valueOf(row)]));

/** The server's counterpart of the model's `viewOf`. */
async function observe() {
  const [costs, held, out, discarded, serials, ledger] = await Promise.all(
    [COSTS, HELD, OUT, DISCARDED, SERIALS_HERE, LEDGER].map((text) => shop.sql(text)),
  );
  const costOf = byKey(costs, ({ value, unitCost }) => ({ value, unitCost }));
  const { lots } = await data(shop.admin.get(`/products/${productIds[WITH_LOTS]}/inventory`));
  const levels = (await listAll('/inventory')).map(({ sku, code, locationId, onHand, reserved, available }) => {
    const here = ({ [WITH_LOTS]: lots, [WITH_SERIALS]: serials }[sku] ?? []).filter(
      (lot) => lot.locationId === locationId,
    );
    const inLots = Object.fromEntries(here.map((lot) => [lot.code, { onHand: lot.onHand, reserved: lot.reserved }]));
    return [`${sku} at ${code}`, { onHand, reserved, available, ...costOf[`${sku} at ${code}`], lots: inLots }];
  });
  const orders = (await listAll('/orders')).map(({ note, status, number, locationId, lines }) => [
    note,
    {
      status,
      number,
      held: byKey(
        held.filter((row) => row.note === note),
        ({ units }) => units,
      ),
      discarded: byKey(
        discarded.filter((row) => row.note === note),
        ({ units }) => units,
      ),
      out: byKey(
        out.filter((row) => row.note === note),
        ({ units, value }) => ({ units, value }),
      ),
      location: LOCATIONS.find((code) => locationIds[code] === locationId),
      lines: lines.map((line) => ({
        product: line.sku,
        quantity: line.quantity,
        shipped: line.fulfilledQuantity,
        released: line.cancelledQuantity,
        returned: line.returnedQuantity,
        short: line.shortQuantity,
      })),
    },
  ]);
  const goodLots = (await listAll('/lots'))
    .filter((lot) => lot.daysLeft >= 0 && !lot.recalledAt)
    .map(({ code }) => code);
  return {
    levels: Object.fromEntries(levels),
    ledger: { ...Object.fromEntries(levels.map(([level]) => [level, []])), ...byKey(ledger, ({ entries }) => entries) },
    orders: Object.fromEntries(orders),
    goodLots: [...goodLots, ...SERIALS],
  };
}

const atMain = { product: WITH_LOTS, location: 'MAIN' };
const serialAt = (location, lot) => ({
  kind: 'move',
  product: WITH_SERIALS,
  location,
  lot,
  quantity: 1,
  unitCost: 700,
});
const placing = (name, quantity, product = WITH_LOTS) => ({
  kind: 'place',
  name,
  location: 'MAIN',
  lines: [{ product, quantity }],
});

/** These run one at a time, so each answer is certain. Lot Y is the first of the good lots to expire. */
const OPENING = [
  ['ok', { kind: 'redate', lot: 'Y', daysLeft: 5 }],
  // Every level gets a cost here, since one without reads another's and so would not act alone.
  ...['A', 'B'].flatMap((product) => [
    ['ok', { kind: 'move', product, location: 'BACK', quantity: 4, unitCost: 250 }],
    ['ok', { kind: 'count', product, location: 'MAIN', onHand: 4 }],
  ]),
  ['ok', { kind: 'move', ...atMain, lot: 'Y', quantity: 9, unitCost: 100 }],
  ['ok', { kind: 'move', ...atMain, lot: 'Y', quantity: -1 }],
  ['ok', { kind: 'count', ...atMain, lot: 'Z', onHand: 6 }],
  ['ok', { kind: 'transfer', product: WITH_LOTS, from: 'MAIN', to: 'BACK', quantity: 2 }],
  ['INSUFFICIENT_STOCK', placing('too large', 13)],
  ['ok', placing('sold', 4)],
  ['ok', { kind: 'move', ...atMain, lot: 'Y', quantity: -3 }],
  ['STOCK_RESERVED', { kind: 'move', ...atMain, lot: 'Z', quantity: -6 }],
  ['ok', { kind: 'recall', lot: 'Z' }],
  ['INVALID_STATE', { kind: 'pay', order: 'sold', how: { method: 'manual' } }],
  ['ok', { kind: 'withdrawRecall', lot: 'Z' }],
  ['INVALID_STATE', { kind: 'ship', order: 'sold' }],
  ['ok', { kind: 'pay', order: 'sold', how: { paymentMethodId: 'pm_ok' } }],
  ['QUANTITY_EXCEEDED', { kind: 'ship', order: 'sold', line: 0, quantity: 5 }],
  ['ok', { kind: 'count', ...atMain, lot: 'Z', onHand: 0, allowShort: true }],
  ['INSUFFICIENT_STOCK', { kind: 'ship', order: 'sold' }],
  ['ok', { kind: 'ship', name: 'parcel', order: 'sold', line: 0, quantity: 3 }],
  ['ok', { kind: 'release', order: 'sold', line: 0, quantity: 1 }],
  ['ok', { kind: 'takeBack', order: 'sold', line: 0, quantity: 1, restock: true }],
  ['INVALID_STATE', { kind: 'reverseShipment', order: 'sold', of: 'parcel' }],
  ['ok', placing('unwanted', 1)],
  ['ok', { kind: 'cancel', order: 'unwanted' }],
  ['ok', placing('forgotten', 1)],
  ['ok', { kind: 'expire', order: 'forgotten' }],
  ...['S1', 'S2', 'S3'].map((serial) => ['ok', serialAt('MAIN', serial)]),
  ['ok', serialAt('BACK', 'S4')],
  ['SERIAL_CONFLICT', serialAt('BACK', 'S1')],
  ['ok', placing('kettle', 1, WITH_SERIALS)],
  ['ok', { kind: 'pay', order: 'kettle', how: { method: 'manual' } }],
  ['VALIDATION_ERROR', { kind: 'ship', order: 'kettle' }],
  ['INSUFFICIENT_STOCK', { kind: 'ship', order: 'kettle', line: 0, quantity: 1, lot: 'S4' }],
  ['ok', { kind: 'ship', name: 'wrong kettle', order: 'kettle', line: 0, quantity: 1, lot: 'S3' }],
  ['ok', { kind: 'reverseShipment', order: 'kettle', of: 'wrong kettle' }],
  ['INVALID_STATE', { kind: 'reverseShipment', order: 'kettle', of: 'wrong kettle' }],
  ['ok', { kind: 'move', name: 'too dear', product: 'A', location: 'MAIN', quantity: 4, unitCost: 25_000 }],
  ['ok', { kind: 'move', product: 'A', location: 'MAIN', quantity: -2 }],
  ['ok', { kind: 'reverseMove', product: 'A', location: 'MAIN', of: 'too dear' }],
  ['ok', { kind: 'revalue', product: 'A', location: 'MAIN', unitCost: 240 }],
];

/** Runs the operations at once, and gives their answers with the state that explains them. */
async function playRound(before, operations) {
  const steps = await Promise.all(operations.map(perform));
  const after = await observe();
  expectPromiseKept(viewOf(before), operations, after);
  const state = explain(before, steps, after);
  if (!state)
    throw new Error(`Nothing explains this round: ${JSON.stringify({ steps, before: viewOf(before), after })}`);
  return { state, answers: steps.map(({ answer }) => answer) };
}

/** The last proof: whatever a paid order is not marked short of is on its pick list, and really leaves the shelf. */
async function expectPaidOrdersToShip() {
  for (const { id, lines: all } of (await listAll('/orders')).filter(({ status }) => PAID.includes(status))) {
    const lines = all
      .map((line) => ({
        lineId: line.id,
        quantity: line.quantity - line.fulfilledQuantity - line.cancelledQuantity - line.shortQuantity,
      }))
      .filter(({ quantity }) => quantity > 0);
    const picks = (await data(shop.admin.get(`/orders/${id}/pick-list`))).lines;
    const named = picks.map(({ lineId, quantity, serials, lot }) => ({
      lineId,
      quantity,
      serials,
      lot: lot ? { code: lot.code } : undefined,
    }));
    expect(unitsIn(named)).toBe(unitsIn(lines));
    if (lines.length > 0) await data(shop.admin.post(`/orders/${id}/fulfillments`, { lines: named }));
  }
}

async function playOpening() {
  let state = emptyState(PRODUCTS, LOCATIONS, { [WITH_LOTS]: LOTS, [WITH_SERIALS]: SERIALS }, 30);
  for (const [answer, operation] of OPENING) {
    const round = await playRound(state, [operation]);
    expect([operation, round.answers]).toEqual([operation, [answer]]);
    state = round.state;
  }
  const succeeded = OPENING.filter(([answer]) => answer === 'ok').map(([, { kind }]) => kind);
  expect(new Set(succeeded)).toEqual(new Set(Object.keys(OPERATIONS)));
  const ofLots = await shop.sql('SELECT DISTINCT reason FROM stock_movements WHERE lot_id IS NOT NULL ORDER BY 1');
  expect(ofLots.map(({ reason }) => reason)).toEqual([
    'count',
    'damage',
    'receipt',
    'return',
    'reversal',
    'sale',
    'transfer',
  ]);
  return state;
}

test(
  `concurrent operations act as if they ran one at a time (${ROUNDS} rounds, seed ${SEED})`,
  async () => {
    const draws = await fc.sample(anyDraw, { seed: SEED, numRuns: ROUNDS * AT_ONCE, unbiased: true });
    let state = await playOpening();
    for (let round = 1; round <= ROUNDS; round++) {
      const operations = draws
        .splice(0, AT_ONCE)
        .flatMap((draw, index) => operationOf(state, draw, `${draw.kind} ${round}.${index}`));
      const played = await playRound(state, operations);
      done.push(...operations.filter((_operation, index) => played.answers[index] === 'ok'));
      state = played.state;
    }

    await shop.expectBooksToAgree();
    await expectPaidOrdersToShip();
    expect(await stopAndCountDeadlocks(shop)).toBe(0);
  },
  180_000 + ROUNDS * 5000,
);
