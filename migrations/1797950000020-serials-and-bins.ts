import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SerialsAndBins1797950000020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE products ADD tracks_serials boolean NOT NULL DEFAULT false;
      ALTER TABLE stock_levels ADD bin text COLLATE natural_order;

      ALTER TABLE lots ADD is_serial boolean NOT NULL DEFAULT false;
      DROP INDEX lots_product_id_code_idx, lots_product_id_code_key_idx;
      CREATE UNIQUE INDEX ON lots (product_id, code, is_serial);
      CREATE UNIQUE INDEX ON lots (product_id, code_key, is_serial) WHERE NOT is_twin;
      CREATE INDEX ON lots (code_key) WHERE is_serial;

      ALTER TABLE lot_levels ADD is_serial boolean NOT NULL DEFAULT false,
        ADD CONSTRAINT serial_is_one_unit CHECK (NOT is_serial OR on_hand <= 1);
      CREATE UNIQUE INDEX serial_is_in_one_place ON lot_levels (lot_id) WHERE is_serial AND on_hand > 0;

      CREATE TABLE discarded_returns (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        order_id uuid NOT NULL REFERENCES orders,
        lot_id uuid NOT NULL REFERENCES lots,
        quantity bigint NOT NULL,
        actor_id uuid NOT NULL,
        created_at timestamptz(3) NOT NULL
      );
      CREATE INDEX ON discarded_returns (lot_id, order_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE discarded_returns;
      ALTER TABLE lot_levels DROP is_serial;
      ALTER TABLE lots DROP is_serial;
      CREATE UNIQUE INDEX ON lots (product_id, code);
      CREATE UNIQUE INDEX ON lots (product_id, code_key) WHERE NOT is_twin;
      ALTER TABLE stock_levels DROP bin;
      ALTER TABLE products DROP tracks_serials;
    `);
  }
}
