import type { MigrationInterface, QueryRunner } from 'typeorm';

const ORDERS_PER_BATCH = 500;

/** A line, or the shipping. An earlier order has at most one rate, and its shipping has none. */
interface Item {
  lineId: string | null;
  quantity: number;
  givenUp: number;
  amount: number;
  tax: number;
  isTaxed: boolean;
}

interface Balance extends Item {
  refunded: { quantity: number; amount: number; tax: number };
}

interface RefundedOrder {
  id: string;
  items: Item[];
  refunds: { id: string; amount: number; hasFailed: boolean }[];
}

const REFUNDED_ORDERS = `
  SELECT o.id, r.refunds,
    (SELECT jsonb_agg(jsonb_build_object('lineId', id, 'quantity', quantity, 'givenUp', returned_quantity + cancelled_quantity,
       'amount', payable, 'tax', tax, 'isTaxed', taxes <> '[]') ORDER BY position) FROM order_lines WHERE order_id = o.id)
    || jsonb_build_object('lineId', NULL, 'quantity', 0, 'givenUp', 0, 'amount', o.shipping_fee, 'tax', 0, 'isTaxed', false) AS items
  FROM (SELECT order_id, jsonb_agg(jsonb_build_object('id', id, 'amount', amount, 'hasFailed', status = 'failed')
      ORDER BY created_at, id) AS refunds
    FROM refunds WHERE order_id > $1 GROUP BY 1 ORDER BY 1 LIMIT ${ORDERS_PER_BATCH}) r
  JOIN orders o ON o.id = r.order_id ORDER BY o.id`;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function rounded(amount: number, part: number, whole: number): number {
  return part === 0 ? 0 : Number((2n * BigInt(amount) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole)));
}

function shared(amount: number, weights: number[]): number[] {
  const whole = BigInt(sum(weights) || 1);
  const shares = weights.map((weight) => {
    const exact = BigInt(amount) * BigInt(weight);
    return { units: Number(exact / whole), fraction: Number(exact % whole) };
  });
  const left = amount - sum(shares.map(({ units }) => units));
  for (const share of shares.toSorted((a, b) => b.fraction - a.fraction).slice(0, left)) share.units += 1;
  return shares.map(({ units }) => units);
}

function unitsCovered({ quantity, amount, givenUp }: Item, soFar: number): number {
  if (soFar === amount) return givenUp;
  return Math.min(givenUp, Number((BigInt(quantity) * (2n * BigInt(soFar) + 1n) - 1n) / (2n * BigInt(amount))));
}

/** Adds an amount to what is refunded of an item, and gives the difference that it makes. */
function take(item: Balance, amount: number, isLast: boolean): Balance['refunded'] {
  const before = item.refunded;
  const soFar = before.amount + amount;
  const units = Math.max(before.quantity, isLast ? item.quantity : unitsCovered(item, soFar));
  const followsUnits = units > before.quantity && soFar === rounded(item.amount, units, item.quantity);
  const exactTax = followsUnits ? rounded(item.tax, units, item.quantity) : rounded(item.tax, soFar, item.amount);
  const tax = Math.min(Math.max(exactTax, before.tax, item.tax - (item.amount - soFar)), before.tax + amount);
  item.refunded = { quantity: units, amount: soFar, tax };
  return { quantity: units - before.quantity, amount, tax: tax - before.tax };
}

/**
 * The rule for a refund by amount, kept here so that later changes to the server's own do not reach it. Cancellations
 * have no date, so every refund is judged by the units that have come back by now.
 */
function partsOf({ items, refunds }: RefundedOrder): object[] {
  const untouched = (): Balance[] => items.map((item) => ({ ...item, refunded: { quantity: 0, amount: 0, tax: 0 } }));
  const standing = untouched();
  return refunds.flatMap(({ id, amount, hasFailed }) => {
    const balances = hasFailed ? untouched() : standing;
    const dues = balances.map((b) => Math.max(0, rounded(b.amount, b.givenUp, b.quantity) - b.refunded.amount));
    const covers = shared(Math.min(amount, sum(dues)), dues);
    const left = balances.map((b, index) => b.amount - b.refunded.amount - (covers[index] ?? 0));
    const rest = amount - sum(covers);
    const shares = shared(rest, left);
    return balances
      .map((item, index) => ({ item, ...take(item, (covers[index] ?? 0) + (shares[index] ?? 0), rest === sum(left)) }))
      .filter((part) => part.quantity + part.amount > 0)
      .map(({ item, ...part }, position) => ({
        ...part,
        refund_id: id,
        position,
        line_id: item.lineId,
        shipping_part: item.lineId ? null : 0,
        released_quantity: 0,
        taxes: item.isTaxed ? [{ rate: 0, amount: part.tax }] : [],
      }));
  });
}

export class RefundParts1797950000015 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE refund_parts (
        refund_id uuid NOT NULL REFERENCES refunds,
        position integer NOT NULL,
        line_id uuid REFERENCES order_lines,
        shipping_part integer,
        quantity integer NOT NULL,
        released_quantity integer NOT NULL,
        amount bigint NOT NULL,
        tax bigint NOT NULL,
        taxes jsonb NOT NULL,
        PRIMARY KEY (refund_id, position)
      );
      CREATE INDEX ON refund_parts (line_id);
      CREATE INDEX ON refunds (order_id);
      CREATE INDEX ON disputes (order_id);
      ALTER TABLE refunds DROP CONSTRAINT refund_has_an_amount, ADD CONSTRAINT refund_is_not_negative CHECK (amount >= 0);
      ALTER TABLE order_lines ADD withheld_quantity integer NOT NULL DEFAULT 0`);

    let after: string | undefined = '00000000-0000-0000-0000-000000000000';
    while (after) {
      const orders = (await runner.query(REFUNDED_ORDERS, [after])) as RefundedOrder[];
      await runner.query('INSERT INTO refund_parts SELECT * FROM jsonb_populate_recordset(NULL::refund_parts, $1)', [
        JSON.stringify(orders.flatMap(partsOf)),
      ]);
      after = orders.at(-1)?.id;
    }

    await runner.query(`
      ANALYZE refund_parts;

      UPDATE orders o SET refunded_amount = p.refunded_amount FROM payments p WHERE p.order_id = o.id AND p.refunded_amount > 0;

      WITH refunded AS (
        SELECT line_id, sum(p.amount) AS amount FROM refund_parts p JOIN refunds r ON r.id = p.refund_id
        WHERE r.status <> 'failed' GROUP BY 1
      ), due AS (
        SELECT order_id, sum(greatest(0,
          div(2.0 * payable * (returned_quantity + cancelled_quantity) + quantity, 2 * quantity) - coalesce(amount, 0))) AS amount
        FROM order_lines LEFT JOIN refunded ON line_id = id WHERE returned_quantity + cancelled_quantity > 0 GROUP BY 1
      )
      UPDATE orders o SET refund_due = greatest(0,
        due.amount - (SELECT coalesce(sum(amount), 0) FROM disputes WHERE order_id = o.id AND status <> 'won'))
      FROM due WHERE due.order_id = o.id AND due.amount > 0`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE refund_parts;
      DROP INDEX refunds_order_id_idx, disputes_order_id_idx;
      DELETE FROM refunds WHERE amount = 0;
      ALTER TABLE refunds DROP CONSTRAINT refund_is_not_negative, ADD CONSTRAINT refund_has_an_amount CHECK (amount > 0);
      ALTER TABLE order_lines DROP withheld_quantity;
      UPDATE orders SET refunded_amount = 0, refund_due = 0 WHERE refunded_amount > 0 OR refund_due > 0`);
  }
}
