import type { MigrationInterface, QueryRunner } from 'typeorm';

const TABLES = `
  CREATE TABLE invoices (
    id uuid PRIMARY KEY DEFAULT uuid_v7(),
    kind text NOT NULL,
    number text NOT NULL UNIQUE,
    sequence bigint,
    order_id uuid NOT NULL REFERENCES orders,
    order_number bigint NOT NULL,
    refund_id uuid REFERENCES refunds,
    issued_on date NOT NULL,
    currency text NOT NULL,
    prices_include_tax boolean NOT NULL,
    seller jsonb,
    buyer jsonb,
    ship_to jsonb,
    lines jsonb NOT NULL,
    taxes jsonb NOT NULL,
    untaxed bigint NOT NULL,
    tax bigint NOT NULL,
    total bigint NOT NULL,
    settlements jsonb NOT NULL,
    corrects jsonb,
    note text,
    created_at timestamptz(3) NOT NULL
  );
  CREATE TABLE invoice_counters (kind text PRIMARY KEY, last_sequence bigint NOT NULL);
  INSERT INTO invoice_counters VALUES ('invoice', 0), ('credit_note', 0);
  CREATE TABLE kept_buyers (order_id uuid PRIMARY KEY REFERENCES orders, customer jsonb NOT NULL);
  CREATE TABLE earlier_seller (
    singleton boolean PRIMARY KEY DEFAULT true CONSTRAINT earlier_seller_is_single CHECK (singleton),
    seller jsonb NOT NULL
  )`;

const INDEXES = `
  CREATE UNIQUE INDEX ON invoices (kind, sequence);
  CREATE UNIQUE INDEX one_invoice_per_order ON invoices (order_id) WHERE refund_id IS NULL;
  CREATE UNIQUE INDEX one_of_each_kind_per_refund ON invoices (refund_id, kind) WHERE refund_id IS NOT NULL;
  CREATE INDEX ON invoices (order_id);
  CREATE INDEX ON invoices (created_at, id)`;

const TRIGGERS = `
  CREATE FUNCTION refuse_invoice_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    RAISE EXCEPTION 'Invoices and credit notes never change. A refund issues a credit note.';
  END $$;
  CREATE TRIGGER invoices_never_change BEFORE UPDATE OR DELETE OR TRUNCATE ON invoices
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_invoice_change();
  CREATE TRIGGER earlier_seller_never_changes BEFORE UPDATE OR DELETE OR TRUNCATE ON earlier_seller
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_invoice_change();

  CREATE FUNCTION buyer_details(c customers) RETURNS jsonb LANGUAGE sql STABLE AS $$
    SELECT jsonb_build_object('name', c.full_name, 'company', c.company, 'taxId', c.tax_id, 'email', c.email,
      'phone', c.phone, 'address', c.addresses -> 0)
  $$;
  CREATE FUNCTION keep_buyer() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    INSERT INTO kept_buyers SELECT o.id, buyer_details(OLD) FROM orders o
    WHERE o.customer_id = OLD.id AND o.paid_at IS NOT NULL AND NOT EXISTS (SELECT FROM invoices WHERE order_id = o.id)
    ON CONFLICT DO NOTHING;
    RETURN NULL;
  END $$;
  CREATE TRIGGER keep_buyer_for_invoice AFTER UPDATE ON customers
    FOR EACH ROW WHEN (buyer_details(OLD) <> buyer_details(NEW)) EXECUTE FUNCTION keep_buyer()`;

const COLUMNS = `kind, number, order_id, order_number, refund_id, issued_on, currency, prices_include_tax, buyer, ship_to,
  lines, taxes, untaxed, tax, total, settlements, corrects, note, created_at`;

/** Sums up rows that have the fields of a document's line, and a position. */
const SUMS = `jsonb_agg(to_jsonb(line) - 'position' ORDER BY position) AS lines, sum(tax) AS tax,
  coalesce(sum(payable) FILTER (WHERE taxes = '[]'), 0) AS untaxed,
  sum(payable - tax) FILTER (WHERE taxes <> '[]') AS taxed`;

/** Until now no price included tax, an order had one rate at most, and its shipping was one untaxed amount. */
const EARLIER_INVOICES = `
  INSERT INTO invoices (${COLUMNS})
  SELECT 'invoice', o.number::text, o.id, o.number, NULL, day, s.currency, false,
    CASE WHEN coalesce(c.full_name, c.email, o.shipping_address ->> 'name', o.shipping_address ->> 'company', place.address::text) IS NOT NULL
      THEN jsonb_build_object('name', coalesce(c.full_name, o.shipping_address ->> 'name'),
        'company', CASE WHEN c.full_name IS NULL THEN o.shipping_address ->> 'company' END,
        'address', place.address, 'taxId', NULL, 'email', c.email, 'phone', NULL, 'notes', '[]'::jsonb) END,
    o.shipping_address, sums.lines, o.taxes, sums.untaxed, o.tax, o.total,
    CASE WHEN p.id IS NULL THEN '[]'
      ELSE jsonb_build_array(jsonb_build_object('method', p.method, 'amount', o.total, 'paidOn', day)) END,
    NULL, o.note, o.paid_at
  FROM orders o CROSS JOIN store s
  LEFT JOIN customers c ON c.id = o.customer_id
  LEFT JOIN payments p ON p.order_id = o.id AND p.status = 'completed',
  LATERAL (SELECT (o.paid_at AT TIME ZONE s.time_zone)::date AS day) paid,
  LATERAL (SELECT jsonb_object_agg(key, value) AS address FROM jsonb_each(o.shipping_address)
    WHERE key IN ('line1', 'line2', 'postalCode', 'city', 'region', 'country')) place,
  LATERAL (SELECT ${SUMS} FROM (
    SELECT position, 'item' AS kind, sku, name, quantity, unit, unit_price AS "unitPrice", price_per AS "pricePer",
      total, discount, tax, payable, taxes FROM order_lines WHERE order_id = o.id
    UNION ALL
    SELECT NULL, 'shipping', NULL, 'Shipping', 1, 'each', o.shipping_fee, 1, o.shipping_fee, 0, 0, o.shipping_fee, '[]'
    WHERE o.shipping_fee > 0) line) sums
  WHERE o.paid_at IS NOT NULL ORDER BY o.paid_at, o.number`;

/** The second refund of order 17 gets the number CN-17-02. No prefix and sequence can give that, because of the 0. */
const EARLIER_CREDIT_NOTES = `
  INSERT INTO invoices (${COLUMNS})
  SELECT 'credit_note', format('CN-%s-0%s', i.order_number, row_number() OVER (PARTITION BY i.id ORDER BY r.created_at, r.id)),
    i.order_id, i.order_number, r.id, day, i.currency, false, i.buyer, i.ship_to, sums.lines,
    CASE WHEN sums.taxed IS NULL THEN '[]'
      ELSE jsonb_build_array((i.taxes -> 0) || jsonb_build_object('net', sums.taxed, 'amount', sums.tax)) END,
    sums.untaxed, sums.tax, r.amount,
    jsonb_build_array(jsonb_build_object('method', p.method, 'amount', r.amount, 'paidOn', day)),
    jsonb_build_object('number', i.number, 'issuedOn', i.issued_on), NULL, moment
  FROM refunds r CROSS JOIN store s
  JOIN payments p ON p.id = r.payment_id AND p.status = 'completed'
  JOIN invoices i ON i.order_id = r.order_id,
  LATERAL greatest(r.created_at, i.created_at) moment,
  LATERAL (SELECT (moment AT TIME ZONE s.time_zone)::date AS day) refunded,
  LATERAL (SELECT ${SUMS} FROM (
    SELECT part.position, CASE WHEN l.id IS NULL THEN 'shipping' ELSE 'item' END AS kind, l.sku,
      coalesce(l.name, 'Shipping') AS name, CASE WHEN l.id IS NULL THEN 1 ELSE part.quantity END AS quantity,
      coalesce(l.unit, 'each') AS unit, coalesce(l.unit_price, net) AS "unitPrice", 1 AS "pricePer",
      listed AS total, listed - net AS discount, part.tax, part.amount AS payable, part.taxes
    FROM refund_parts part LEFT JOIN order_lines l ON l.id = part.line_id,
      LATERAL (SELECT part.amount - part.tax AS net) charged,
      LATERAL greatest(net, nullif(part.quantity, 0) * l.unit_price) listed
    WHERE part.refund_id = r.id) line) sums
  WHERE r.status = 'completed' ORDER BY moment, r.id`;

export class Invoices1797950000016 implements MigrationInterface {
  /** The tables that were just filled are analysed, or a large shop's would be joined as if they were empty. */
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${TABLES};
      ANALYZE store, customers, orders, order_lines, payments, refunds, refund_parts;
      ${EARLIER_INVOICES};
      ${INDEXES};
      ANALYZE invoices;
      ${EARLIER_CREDIT_NOTES};
      ${TRIGGERS}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE invoices, invoice_counters, kept_buyers, earlier_seller;
      DROP FUNCTION refuse_invoice_change, keep_buyer, buyer_details CASCADE`);
  }
}
