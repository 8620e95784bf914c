import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Guests1797950000018 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE customers ADD is_guest boolean NOT NULL DEFAULT false;
      CREATE INDEX ON customers (email);

      CREATE TABLE guests (
        id uuid PRIMARY KEY REFERENCES customers ON DELETE CASCADE,
        expires_at timestamptz(3) NOT NULL,
        review_at timestamptz(3)
      );
      CREATE INDEX ON guests (review_at) WHERE review_at IS NOT NULL;

      CREATE TABLE guest_visits (
        guest_id uuid NOT NULL REFERENCES customers ON DELETE CASCADE,
        network text NOT NULL,
        seen_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (guest_id, network)
      );
      CREATE INDEX ON guest_visits (network);

      CREATE FUNCTION review_guests() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        UPDATE guests SET review_at = now() WHERE id IN (SELECT id FROM customers WHERE email = NEW.email);
        RETURN NULL;
      END $$;
      CREATE TRIGGER review_guests_of_new_account AFTER INSERT ON users
        FOR EACH ROW WHEN (NEW.email_verified) EXECUTE FUNCTION review_guests();
      CREATE TRIGGER review_guests_of_verified_account AFTER UPDATE OF email, email_verified, role ON users FOR EACH ROW
        WHEN (NEW.email_verified AND (NEW.email, NEW.email_verified, NEW.role) <> (OLD.email, OLD.email_verified, OLD.role))
        EXECUTE FUNCTION review_guests();
      CREATE TRIGGER review_corrected_guest AFTER UPDATE OF email ON customers
        FOR EACH ROW WHEN (NEW.is_guest AND NEW.email IS DISTINCT FROM OLD.email) EXECUTE FUNCTION review_guests()`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION review_guests CASCADE;
      DROP TABLE guests, guest_visits;
      DROP INDEX customers_email_idx;
      ALTER TABLE customers DROP is_guest`);
  }
}
