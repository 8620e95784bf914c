import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Purchasing1797750000009 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE suppliers (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text COLLATE natural_order NOT NULL,
        email text,
        phone text,
        address text,
        lead_time_days integer NOT NULL DEFAULT 7,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE supplier_products (
        supplier_id uuid REFERENCES suppliers ON DELETE CASCADE,
        product_id uuid REFERENCES products,
        supplier_sku text,
        unit_cost bigint NOT NULL,
        lead_time_days integer,
        pack_size integer NOT NULL DEFAULT 1,
        preferred boolean NOT NULL DEFAULT false,
        PRIMARY KEY (supplier_id, product_id)
      );
      CREATE INDEX ON supplier_products (product_id);

      CREATE TABLE purchase_orders (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        number bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
        status text NOT NULL,
        supplier_id uuid NOT NULL REFERENCES suppliers,
        location_id uuid NOT NULL REFERENCES locations,
        note text,
        ordered_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON purchase_orders (supplier_id);

      CREATE TABLE purchase_order_lines (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        purchase_order_id uuid NOT NULL REFERENCES purchase_orders,
        position integer NOT NULL,
        product_id uuid NOT NULL REFERENCES products,
        sku text NOT NULL,
        name text NOT NULL,
        supplier_sku text,
        quantity integer NOT NULL,
        unit_cost bigint NOT NULL,
        received_quantity integer NOT NULL DEFAULT 0,
        CONSTRAINT never_more_than_ordered CHECK (0 <= received_quantity AND received_quantity <= quantity)
      );
      CREATE UNIQUE INDEX ON purchase_order_lines (purchase_order_id, position);
      CREATE INDEX ON purchase_order_lines (product_id) WHERE received_quantity < quantity;

      CREATE TABLE purchase_receipts (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        purchase_order_id uuid NOT NULL REFERENCES purchase_orders,
        reference text,
        lines jsonb NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX one_receipt_per_delivery_note ON purchase_receipts (purchase_order_id, reference);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE purchase_receipts, purchase_order_lines, purchase_orders, supplier_products, suppliers',
    );
  }
}
