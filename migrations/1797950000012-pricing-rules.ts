import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PricingRules1797950000012 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE tax_rates (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text COLLATE natural_order NOT NULL,
        percent double precision NOT NULL,
        tax_class text NOT NULL,
        country text,
        region text,
        postal_prefix text,
        layer integer NOT NULL,
        category text NOT NULL,
        valid_from date,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX tax_rates_never_tie ON tax_rates (country, region, postal_prefix, tax_class, layer, valid_from)
        NULLS NOT DISTINCT;

      CREATE TABLE shipping_methods (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text COLLATE natural_order NOT NULL,
        pickup boolean NOT NULL,
        tax_class text,
        rates jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE promotions (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text COLLATE natural_order NOT NULL,
        kind text NOT NULL,
        value double precision,
        code text,
        code_key text UNIQUE,
        product_ids uuid[] NOT NULL,
        category_ids uuid[] NOT NULL,
        min_subtotal bigint,
        starts_at timestamptz(3),
        ends_at timestamptz(3),
        max_uses integer,
        max_uses_per_customer integer,
        uses_left integer CONSTRAINT promotion_is_never_overused CHECK (uses_left >= 0),
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE price_lists (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text COLLATE natural_order NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE list_prices (
        price_list_id uuid NOT NULL REFERENCES price_lists ON DELETE CASCADE,
        product_id uuid NOT NULL REFERENCES products,
        prices jsonb NOT NULL,
        PRIMARY KEY (price_list_id, product_id)
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE list_prices, price_lists, promotions, shipping_methods, tax_rates`);
  }
}
