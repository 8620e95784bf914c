import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Inventory1797750000004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE locations (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        code text COLLATE natural_order NOT NULL,
        name text COLLATE natural_order NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX locations_code_idx ON locations (lower(code));
      INSERT INTO locations (id, code, name) VALUES ('019b0000-0000-7000-8000-000000000001', 'MAIN', 'MAIN');

      -- The spare room lets a level be updated without touching its index.
      CREATE TABLE stock_levels (
        product_id uuid REFERENCES products,
        location_id uuid REFERENCES locations,
        on_hand bigint NOT NULL DEFAULT 0,
        reserved bigint NOT NULL DEFAULT 0,
        value bigint NOT NULL DEFAULT 0,
        unit_cost bigint NOT NULL DEFAULT 0,
        moved_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (product_id, location_id),
        CONSTRAINT stock_is_never_oversold CHECK (0 <= reserved AND reserved <= on_hand),
        CONSTRAINT stock_is_within_limits CHECK (on_hand <= 1000000000000 AND value <= 1000000000000000),
        CONSTRAINT stock_value_follows_units CHECK (value >= 0 AND (on_hand > 0 OR value = 0))
      ) WITH (fillfactor = 80);

      CREATE TABLE stock_movements (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        product_id uuid NOT NULL,
        location_id uuid NOT NULL,
        quantity bigint NOT NULL,
        balance_after bigint NOT NULL,
        value_change bigint NOT NULL,
        value_after bigint NOT NULL,
        reason text NOT NULL,
        note text,
        actor_id uuid,
        reference_type text,
        reference_id uuid,
        created_at timestamptz(3) NOT NULL,
        FOREIGN KEY (product_id, location_id) REFERENCES stock_levels,
        CONSTRAINT stock_movement_moves_stock CHECK (quantity <> 0 AND balance_after >= 0)
      );
      CREATE INDEX stock_movements_by_level ON stock_movements (product_id, location_id, created_at, seq);
      CREATE INDEX ON stock_movements (created_at, seq);
      CREATE INDEX ON stock_movements (reference_id) WHERE reference_id IS NOT NULL;

      CREATE FUNCTION refuse_ledger_change() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION 'The ledger is append-only. Book a correction as a new movement.';
      END $$;
      CREATE TRIGGER ledger_is_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON stock_movements
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_ledger_change();
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE stock_movements, stock_levels, locations; DROP FUNCTION refuse_ledger_change');
  }
}
