import type { MigrationInterface, QueryRunner } from 'typeorm';

export class LotsAndCounts1797750000008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE lots (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        product_id uuid NOT NULL REFERENCES products,
        code text NOT NULL,
        expires_on date,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX ON lots (product_id, code);

      ALTER TABLE stock_movements ADD lot_id uuid REFERENCES lots;
      CREATE INDEX ON stock_movements (lot_id) WHERE lot_id IS NOT NULL;

      CREATE TABLE lot_levels (
        lot_id uuid REFERENCES lots,
        location_id uuid,
        product_id uuid NOT NULL,
        on_hand bigint NOT NULL,
        reserved bigint NOT NULL,
        PRIMARY KEY (lot_id, location_id),
        FOREIGN KEY (product_id, location_id) REFERENCES stock_levels,
        CONSTRAINT lot_is_never_oversold CHECK (0 <= reserved AND reserved <= on_hand)
      );
      CREATE INDEX ON lot_levels (product_id, location_id) WHERE on_hand > 0;

      CREATE TABLE lot_reservations (
        order_id uuid REFERENCES orders,
        lot_id uuid,
        location_id uuid NOT NULL,
        quantity bigint NOT NULL CONSTRAINT lot_reservation_holds_stock CHECK (quantity > 0),
        PRIMARY KEY (order_id, lot_id),
        FOREIGN KEY (lot_id, location_id) REFERENCES lot_levels
      );
      CREATE INDEX ON lot_reservations (lot_id);

      CREATE TABLE stock_counts (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        location_id uuid NOT NULL REFERENCES locations,
        category_id uuid REFERENCES categories ON DELETE SET NULL,
        status text NOT NULL DEFAULT 'open',
        note text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        closed_at timestamptz(3)
      );

      CREATE TABLE stock_count_lines (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        count_id uuid NOT NULL REFERENCES stock_counts,
        product_id uuid NOT NULL REFERENCES products,
        lot_id uuid REFERENCES lots,
        expected bigint NOT NULL,
        ledger_seq bigint NOT NULL DEFAULT 0,
        counted bigint,
        moved_while_scanning boolean NOT NULL DEFAULT false,
        counted_at timestamptz(3)
      );
      CREATE UNIQUE INDEX one_line_per_product_and_lot ON stock_count_lines (count_id, product_id, lot_id) NULLS NOT DISTINCT;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE stock_movements DROP lot_id;
      DROP TABLE stock_count_lines, stock_counts, lot_reservations, lot_levels, lots`);
  }
}
