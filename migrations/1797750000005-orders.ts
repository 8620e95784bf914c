import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Orders1797750000005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE orders (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        number bigint GENERATED ALWAYS AS IDENTITY (START WITH 1001) UNIQUE,
        status text NOT NULL,
        customer_id uuid REFERENCES users,
        location_id uuid NOT NULL REFERENCES locations,
        subtotal bigint NOT NULL,
        discount bigint NOT NULL,
        shipping_fee bigint NOT NULL,
        tax bigint NOT NULL,
        total bigint NOT NULL,
        shipping_address jsonb,
        note text,
        capture_claimed boolean NOT NULL DEFAULT false,
        shipping_blocked boolean NOT NULL DEFAULT false,
        expires_at timestamptz(3),
        paid_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT order_total_adds_up CHECK (total = subtotal - discount + shipping_fee + tax AND discount <= subtotal),
        CONSTRAINT claimed_order_is_pending CHECK (NOT capture_claimed OR status = 'pending')
      );
      CREATE INDEX ON orders (created_at, id);
      CREATE INDEX ON orders (status, created_at);
      CREATE INDEX ON orders (customer_id, created_at) WHERE customer_id IS NOT NULL;
      CREATE INDEX ON orders (paid_at) WHERE paid_at IS NOT NULL;
      CREATE INDEX ON orders (expires_at) WHERE status = 'pending';

      CREATE TABLE order_lines (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        order_id uuid NOT NULL REFERENCES orders,
        position integer NOT NULL,
        product_id uuid NOT NULL REFERENCES products,
        sku text NOT NULL,
        name text NOT NULL,
        quantity integer NOT NULL,
        unit_price bigint NOT NULL,
        fulfilled_quantity integer NOT NULL DEFAULT 0,
        cancelled_quantity integer NOT NULL DEFAULT 0,
        returned_quantity integer NOT NULL DEFAULT 0,
        CONSTRAINT order_line_quantities_add_up CHECK (0 <= returned_quantity AND returned_quantity <= fulfilled_quantity
          AND 0 <= cancelled_quantity AND fulfilled_quantity + cancelled_quantity <= quantity)
      );
      CREATE UNIQUE INDEX ON order_lines (order_id, position);

      CREATE TABLE reservations (
        order_id uuid REFERENCES orders,
        product_id uuid,
        location_id uuid NOT NULL,
        quantity bigint NOT NULL CONSTRAINT reservation_holds_stock CHECK (quantity > 0),
        PRIMARY KEY (order_id, product_id),
        FOREIGN KEY (product_id, location_id) REFERENCES stock_levels
      );
      CREATE INDEX ON reservations (product_id, location_id);

      CREATE TABLE fulfillments (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        order_id uuid NOT NULL REFERENCES orders,
        lines jsonb NOT NULL,
        shipping_method text,
        tracking_number text,
        estimated_delivery text,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON fulfillments (order_id);

      CREATE TABLE order_returns (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        order_id uuid NOT NULL REFERENCES orders,
        lines jsonb NOT NULL,
        restock boolean NOT NULL,
        note text,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON order_returns (order_id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE order_returns, fulfillments, reservations, order_lines, orders');
  }
}
