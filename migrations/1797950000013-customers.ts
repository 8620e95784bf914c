import type { MigrationInterface, QueryRunner } from 'typeorm';

function referTo(table: string): string {
  return `
    ALTER TABLE orders DROP CONSTRAINT orders_customer_id_fkey,
      ADD CONSTRAINT orders_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES ${table};
    ALTER TABLE payments DROP CONSTRAINT payments_customer_id_fkey,
      ADD CONSTRAINT payments_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES ${table}`;
}

export class Customers1797950000013 implements MigrationInterface {
  /** The trigger passes on a name only when it changes, so that one which staff have corrected stays. */
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE customers (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        user_id uuid REFERENCES users,
        full_name text COLLATE natural_order,
        email text,
        phone text,
        company text COLLATE natural_order,
        tax_id text,
        addresses jsonb NOT NULL DEFAULT '[]',
        tax_exempt boolean NOT NULL DEFAULT false,
        price_list_id uuid REFERENCES price_lists ON DELETE SET NULL,
        credit_limit bigint,
        balance bigint NOT NULL DEFAULT 0,
        erased_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT customer_shares_id_with_user CHECK (user_id = id)
      );
      CREATE INDEX ON customers (full_name, id);

      CREATE FUNCTION follow_user() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        IF NEW.role = 'customer' THEN
          INSERT INTO customers (id, user_id, full_name, email) VALUES (NEW.id, NEW.id, NEW.full_name, NEW.email)
          ON CONFLICT (id) DO NOTHING;
        END IF;
        IF TG_OP = 'UPDATE' AND (NEW.email, NEW.full_name) IS DISTINCT FROM (OLD.email, OLD.full_name) THEN
          UPDATE customers SET email = NEW.email, updated_at = now(),
            full_name = CASE WHEN NEW.full_name IS DISTINCT FROM OLD.full_name THEN NEW.full_name ELSE full_name END
          WHERE id = NEW.id AND user_id IS NOT NULL;
        END IF;
        RETURN NULL;
      END $$;
      CREATE TRIGGER customer_follows_user AFTER INSERT OR UPDATE OF email, full_name, role ON users
        FOR EACH ROW WHEN (NEW.kind = 'person') EXECUTE FUNCTION follow_user();

      INSERT INTO customers (id, user_id, full_name, email, created_at, updated_at)
      SELECT id, id, full_name, CASE WHEN kind = 'person' THEN email END, created_at, updated_at FROM users u
      WHERE (kind = 'person' AND role = 'customer')
        OR EXISTS (SELECT FROM orders WHERE customer_id = u.id) OR EXISTS (SELECT FROM payments WHERE customer_id = u.id);
      ${referTo('customers')}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE orders SET customer_id = NULL WHERE customer_id NOT IN (SELECT id FROM users);
      UPDATE payments SET customer_id = NULL WHERE customer_id NOT IN (SELECT id FROM users);
      ${referTo('users')};
      DROP FUNCTION follow_user CASCADE;
      DROP TABLE customers`);
  }
}
