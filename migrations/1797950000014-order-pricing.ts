import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Earlier orders did not keep their rate. This is the plainest percentage that gives their tax. */
const PERCENT = `coalesce((
  SELECT percent FROM generate_series(0, 4) decimals, round(100.0 * tax / nullif(subtotal - discount, 0), decimals) percent
  WHERE decimals = 4 OR round((subtotal - discount) * percent / 100) = tax ORDER BY decimals LIMIT 1), 0)`;

export class OrderPricing1797950000014 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE orders ADD prices_include_tax boolean NOT NULL DEFAULT false, ADD tax_included bigint NOT NULL DEFAULT 0,
        ADD taxes jsonb NOT NULL DEFAULT '[]', ADD shipping_parts jsonb NOT NULL DEFAULT '[]', ADD billing_address jsonb,
        ADD shipping_method_id uuid, ADD shipping_method_name text,
        ADD promotion_id uuid REFERENCES promotions ON DELETE SET NULL, ADD promotion_name text, ADD coupon_code text,
        ADD refunded_amount bigint NOT NULL DEFAULT 0, ADD refund_due bigint NOT NULL DEFAULT 0;
      CREATE INDEX ON orders (promotion_id, customer_id) WHERE promotion_id IS NOT NULL;
      CREATE INDEX ON orders (refund_due) WHERE refund_due > 0;

      ALTER TABLE order_lines ADD unit text NOT NULL DEFAULT 'each', ADD price_per integer NOT NULL DEFAULT 1,
        ADD tracks_stock boolean NOT NULL DEFAULT true, ADD taxes jsonb NOT NULL DEFAULT '[]',
        DROP CONSTRAINT order_line_amounts_add_up,
        ADD CONSTRAINT order_line_amounts_add_up
          CHECK (0 <= discount AND discount <= total AND payable IN (total - discount, total - discount + tax));

      UPDATE orders SET
        shipping_parts = CASE WHEN shipping_fee = 0 THEN '[]'
          ELSE jsonb_build_array(jsonb_build_object('payable', shipping_fee, 'taxes', '[]'::jsonb)) END,
        taxes = CASE WHEN tax = 0 THEN '[]' ELSE jsonb_build_array(jsonb_build_object(
          'name', 'Tax', 'percent', ${PERCENT}, 'category', 'standard', 'net', subtotal - discount, 'amount', tax)) END
      WHERE tax > 0 OR shipping_fee > 0;

      UPDATE order_lines l SET unit = p.unit,
        taxes = CASE WHEN o.tax = 0 THEN '[]' ELSE jsonb_build_array(jsonb_build_object('rate', 0, 'amount', l.tax)) END
      FROM orders o, products p WHERE o.id = l.order_id AND p.id = l.product_id AND (o.tax > 0 OR p.unit <> 'each')`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE order_lines DROP unit, DROP price_per, DROP tracks_stock, DROP taxes;
      ALTER TABLE orders DROP prices_include_tax, DROP tax_included, DROP taxes, DROP shipping_parts, DROP billing_address,
        DROP shipping_method_id, DROP shipping_method_name, DROP promotion_id, DROP promotion_name, DROP coupon_code,
        DROP refunded_amount, DROP refund_due`);
  }
}
