import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Products1797750000003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE products (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        sku text COLLATE natural_order NOT NULL,
        sku_key text COLLATE "C" NOT NULL,
        name text COLLATE natural_order NOT NULL,
        description text,
        price bigint NOT NULL CONSTRAINT product_price_is_not_negative CHECK (price >= 0),
        barcode text,
        unit text NOT NULL DEFAULT 'each',
        status text NOT NULL DEFAULT 'active',
        family text,
        options jsonb NOT NULL DEFAULT '{}',
        reorder_point integer,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        deleted_at timestamptz(3)
      );
      CREATE UNIQUE INDEX ON products (sku_key) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (name, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (price, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (created_at, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (updated_at, id) WHERE deleted_at IS NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE products');
  }
}
