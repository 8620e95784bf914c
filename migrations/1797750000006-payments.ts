import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Payments1797750000006 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE payments (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        order_id uuid NOT NULL REFERENCES orders,
        customer_id uuid REFERENCES users,
        status text NOT NULL,
        method text NOT NULL,
        amount bigint NOT NULL CONSTRAINT payment_has_an_amount CHECK (amount > 0),
        refunded_amount bigint NOT NULL DEFAULT 0,
        refund_claimed bigint NOT NULL DEFAULT 0,
        processing_fee bigint,
        processing_fee_estimated boolean NOT NULL DEFAULT false,
        gateway text,
        transaction_id text,
        reference text,
        next_action jsonb,
        failure_code text,
        processing_time_ms bigint,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT refunds_never_exceed_payment
          CHECK (0 <= refunded_amount AND refunded_amount <= refund_claimed AND refund_claimed <= amount)
      );
      CREATE UNIQUE INDEX one_live_payment_per_order ON payments (order_id)
        WHERE status IN ('pending', 'requires_action', 'completed');
      CREATE INDEX ON payments (order_id);
      CREATE INDEX ON payments (created_at, id);
      CREATE INDEX ON payments (customer_id, created_at) WHERE customer_id IS NOT NULL;

      CREATE TABLE payment_attempts (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        payment_id uuid NOT NULL REFERENCES payments,
        order_id uuid NOT NULL REFERENCES orders,
        gateway text NOT NULL,
        amount bigint NOT NULL,
        state text NOT NULL DEFAULT 'authorizing',
        outcome text NOT NULL DEFAULT 'pending',
        transaction_id text,
        duration_ms bigint,
        next_check_at timestamptz(3),
        round integer NOT NULL DEFAULT 0,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX one_capture_per_order ON payment_attempts (order_id) WHERE state IN ('capturing', 'captured');
      CREATE INDEX ON payment_attempts (payment_id);
      CREATE INDEX ON payment_attempts (next_check_at) WHERE next_check_at IS NOT NULL;

      CREATE TABLE refunds (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        payment_id uuid NOT NULL REFERENCES payments,
        order_id uuid NOT NULL REFERENCES orders,
        amount bigint NOT NULL CONSTRAINT refund_has_an_amount CHECK (amount > 0),
        reason text,
        status text NOT NULL DEFAULT 'pending',
        transaction_id text,
        actor_id uuid NOT NULL REFERENCES users,
        next_check_at timestamptz(3),
        round integer NOT NULL DEFAULT 0,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON refunds (payment_id);
      CREATE INDEX ON refunds (transaction_id);
      CREATE INDEX ON refunds (created_at);
      CREATE INDEX ON refunds (next_check_at) WHERE next_check_at IS NOT NULL;

      CREATE TABLE sandbox_charges (
        attempt_id uuid PRIMARY KEY,
        token text NOT NULL,
        status text NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE sandbox_charges, refunds, payment_attempts, payments');
  }
}
