import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Tills1797950000017 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE till_sessions (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text NOT NULL,
        location_id uuid NOT NULL REFERENCES locations,
        opening_cash bigint NOT NULL,
        opened_by uuid NOT NULL,
        expected_cash bigint,
        counted_cash bigint,
        recounts jsonb NOT NULL DEFAULT '[]',
        note text,
        closed_by uuid,
        closed_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT closed_till_is_counted CHECK (num_nulls(closed_at, closed_by, expected_cash, counted_cash) IN (0, 4))
      );
      CREATE UNIQUE INDEX one_open_session_per_till ON till_sessions (lower(name)) WHERE closed_at IS NULL;
      CREATE INDEX ON till_sessions (created_at, id);

      CREATE TABLE cash_movements (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        till_session_id uuid NOT NULL REFERENCES till_sessions,
        amount bigint NOT NULL,
        note text NOT NULL,
        actor_id uuid NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON cash_movements (till_session_id);

      CREATE TABLE settlements (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        customer_id uuid NOT NULL REFERENCES customers,
        amount bigint NOT NULL,
        balance bigint NOT NULL,
        reversal_of uuid UNIQUE REFERENCES settlements,
        note text,
        actor_id uuid NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON settlements (customer_id, created_at);
      CREATE INDEX ON settlements (created_at);

      CREATE TABLE tenders (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        payment_id uuid REFERENCES payments,
        refund_id uuid REFERENCES refunds,
        settlement_id uuid REFERENCES settlements,
        position integer NOT NULL,
        type text NOT NULL,
        amount bigint NOT NULL,
        change bigint NOT NULL,
        reference text,
        customer_id uuid REFERENCES customers,
        till_session_id uuid REFERENCES till_sessions,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT tender_has_one_owner CHECK (num_nonnulls(payment_id, refund_id, settlement_id) = 1),
        CONSTRAINT account_tender_has_a_customer CHECK (type <> 'account' OR customer_id IS NOT NULL)
      );
      CREATE INDEX ON tenders (payment_id) WHERE payment_id IS NOT NULL;
      CREATE INDEX ON tenders (refund_id) WHERE refund_id IS NOT NULL;
      CREATE INDEX ON tenders (settlement_id) WHERE settlement_id IS NOT NULL;
      CREATE INDEX ON tenders (customer_id, created_at) WHERE customer_id IS NOT NULL;
      CREATE INDEX ON tenders (till_session_id) WHERE till_session_id IS NOT NULL`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE tenders, settlements, cash_movements, till_sessions');
  }
}
