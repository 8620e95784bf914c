import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Foundation1797750000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- RFC 9562, with the fraction of the millisecond in rand_a. PostgreSQL has its own only from version 18.
      CREATE FUNCTION uuid_v7() RETURNS uuid LANGUAGE plpgsql VOLATILE PARALLEL SAFE AS $$
      DECLARE
        micros bigint := date_part('epoch', clock_timestamp()) * 1000000;
        head bigint := ((micros / 1000) << 16) | 28672 | (micros % 1000 * 4096 / 1000);
      BEGIN
        RETURN encode(int8send(head) || substring(uuid_send(gen_random_uuid()) FROM 9), 'hex');
      END $$;

      -- Sorts as people expect whatever the database's locale: "apple" before "Banana", "Box 2" before "Box 10".
      CREATE COLLATION natural_order (provider = icu, locale = 'und-u-kn-true');

      CREATE TABLE store (
        singleton boolean PRIMARY KEY DEFAULT true CONSTRAINT store_is_single CHECK (singleton),
        currency text NOT NULL,
        time_zone text NOT NULL
      );
      CREATE FUNCTION store_today() RETURNS date LANGUAGE sql STABLE PARALLEL SAFE
        RETURN (SELECT (now() AT TIME ZONE time_zone)::date FROM store);

      CREATE TABLE outbox_events (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        type text NOT NULL,
        data jsonb NOT NULL,
        context jsonb,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE idempotency_keys (
        caller_id uuid,
        key text,
        fingerprint text NOT NULL,
        outcome json,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (caller_id, key)
      );
      CREATE INDEX ON idempotency_keys (created_at);

      CREATE TABLE rate_windows (
        key text PRIMARY KEY,
        used integer NOT NULL,
        ends_at timestamptz(3) NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP FUNCTION store_today; DROP TABLE rate_windows, idempotency_keys, outbox_events, store; DROP COLLATION natural_order; DROP FUNCTION uuid_v7',
    );
  }
}
