import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Webhooks1797750000030 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE webhooks (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        url text NOT NULL,
        events text[] NOT NULL DEFAULT '{}',
        description text,
        active boolean NOT NULL DEFAULT true,
        sealed_secret text NOT NULL,
        sealed_previous_secret text,
        previous_secret_expires_at timestamptz(3),
        is_failing boolean NOT NULL DEFAULT false,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE webhook_deliveries (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        webhook_id uuid NOT NULL REFERENCES webhooks ON DELETE CASCADE,
        event_id uuid NOT NULL,
        event_type text NOT NULL,
        body text NOT NULL,
        manual boolean NOT NULL DEFAULT false,
        status text NOT NULL DEFAULT 'pending',
        attempts jsonb NOT NULL DEFAULT '[]',
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON webhook_deliveries (webhook_id, created_at, seq);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE webhook_deliveries, webhooks');
  }
}
