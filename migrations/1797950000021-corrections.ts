import type { MigrationInterface, QueryRunner } from 'typeorm';

/** An order's shipments and its entries of one product came in the same order, so their running totals pair them. */
const LINK_SHIPMENTS = `
  WITH shipped AS (
    SELECT *, sum(units) OVER (PARTITION BY order_id, product_id ORDER BY id) AS up_to
    FROM (SELECT f.id, f.order_id, (line ->> 'productId')::uuid AS product_id, sum((line ->> 'quantity')::bigint) AS units
      FROM fulfillments f, jsonb_array_elements(f.lines) line GROUP BY 1, 2, 3) of_product
  ), sold AS (
    SELECT id, seq, reference_id AS order_id, product_id, -sum(quantity) OVER (PARTITION BY reference_id, product_id ORDER BY seq) AS up_to
    FROM stock_movements WHERE reason = 'sale'
  )
  UPDATE fulfillments f SET movement_ids = linked.ids
  FROM (SELECT shipped.id, array_agg(sold.id ORDER BY seq) AS ids FROM shipped JOIN sold USING (order_id, product_id)
    WHERE sold.up_to > shipped.up_to - units AND sold.up_to <= shipped.up_to GROUP BY 1) linked
  WHERE linked.id = f.id`;

/** Each line of a receipt made one entry, in their order. */
const LINK_RECEIPTS = `
  INSERT INTO receipt_entries (movement_id, receipt_id, line_id)
  SELECT entry.id, part.receipt_id, part.line_id
  FROM (SELECT purchase_order_id, r.id AS receipt_id, (line ->> 'lineId')::uuid AS line_id,
      row_number() OVER (PARTITION BY purchase_order_id ORDER BY r.id, position) AS place
    FROM purchase_receipts r, jsonb_array_elements(r.lines) WITH ORDINALITY AS given(line, position)) part
  JOIN (SELECT id, reference_id AS purchase_order_id, row_number() OVER (PARTITION BY reference_id ORDER BY seq) AS place
    FROM stock_movements WHERE reference_type = 'purchase_order') entry USING (purchase_order_id, place);

  UPDATE purchase_receipts r SET actor_id = m.actor_id
  FROM receipt_entries e JOIN stock_movements m ON m.id = e.movement_id WHERE e.receipt_id = r.id`;

export class Corrections1797950000021 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE stock_movements ADD reverses_id uuid, DROP CONSTRAINT stock_movement_moves_stock,
        ADD CONSTRAINT stock_movement_moves_stock CHECK ((quantity = 0) = (reason = 'revaluation') AND balance_after >= 0);
      CREATE UNIQUE INDEX movement_is_reversed_once ON stock_movements (reverses_id) WHERE reverses_id IS NOT NULL;

      ALTER TABLE fulfillments ADD movement_ids uuid[] NOT NULL DEFAULT '{}', ADD reversed_at timestamptz(3), ADD reversed_by uuid;

      ALTER TABLE purchase_order_lines ADD returned_quantity integer NOT NULL DEFAULT 0, DROP CONSTRAINT never_more_than_ordered,
        ADD CONSTRAINT never_more_returned_than_received CHECK (0 <= returned_quantity AND returned_quantity <= received_quantity);

      ALTER TABLE purchase_receipts ADD actor_id uuid, ADD reversed_at timestamptz(3), ADD reversed_by uuid;
      DROP INDEX one_receipt_per_delivery_note;
      CREATE UNIQUE INDEX one_receipt_per_delivery_note ON purchase_receipts (purchase_order_id, reference) WHERE reversed_at IS NULL;
      CREATE INDEX ON purchase_receipts (purchase_order_id);

      CREATE TABLE receipt_entries (
        movement_id uuid PRIMARY KEY REFERENCES stock_movements,
        receipt_id uuid NOT NULL REFERENCES purchase_receipts,
        line_id uuid NOT NULL REFERENCES purchase_order_lines,
        unit_cost bigint,
        returned_quantity integer NOT NULL DEFAULT 0
      );
      CREATE INDEX ON receipt_entries (receipt_id);

      CREATE TABLE purchase_returns (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        purchase_order_id uuid NOT NULL REFERENCES purchase_orders,
        lines jsonb NOT NULL,
        note text,
        actor_id uuid NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON purchase_returns (purchase_order_id);
    `);
    await runner.query(LINK_SHIPMENTS);
    await runner.query(LINK_RECEIPTS);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE purchase_returns, receipt_entries;
      DROP INDEX purchase_receipts_purchase_order_id_idx;
      ALTER TABLE purchase_receipts DROP actor_id, DROP reversed_at, DROP reversed_by;
      CREATE UNIQUE INDEX one_receipt_per_delivery_note ON purchase_receipts (purchase_order_id, reference);
      ALTER TABLE purchase_order_lines DROP returned_quantity,
        ADD CONSTRAINT never_more_than_ordered CHECK (0 <= received_quantity AND received_quantity <= quantity);
      ALTER TABLE fulfillments DROP movement_ids, DROP reversed_at, DROP reversed_by;
      ALTER TABLE stock_movements DROP reverses_id, DROP CONSTRAINT stock_movement_moves_stock,
        ADD CONSTRAINT stock_movement_moves_stock CHECK (quantity <> 0 AND balance_after >= 0);
    `);
  }
}
