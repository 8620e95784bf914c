import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Auth1797750000002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE users (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        kind text NOT NULL DEFAULT 'person',
        email text NOT NULL UNIQUE,
        email_verified boolean NOT NULL DEFAULT false,
        full_name text COLLATE natural_order,
        department text,
        role text NOT NULL,
        active boolean NOT NULL DEFAULT true,
        password_hash text,
        earlier_password_hashes text[] NOT NULL DEFAULT '{}',
        password_changed_at timestamptz(3),
        require_mfa boolean NOT NULL DEFAULT false,
        mfa_enabled boolean NOT NULL DEFAULT false,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE sessions (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        user_id uuid NOT NULL REFERENCES users,
        provider text NOT NULL,
        ip text,
        user_agent text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        refreshed_at timestamptz(3) NOT NULL DEFAULT now(),
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX ON sessions (user_id);

      CREATE TABLE refresh_tokens (
        hash text PRIMARY KEY,
        session_id uuid NOT NULL REFERENCES sessions ON DELETE CASCADE,
        used_at timestamptz(3)
      );
      CREATE INDEX ON refresh_tokens (session_id);

      CREATE TABLE one_time_tokens (
        hash text PRIMARY KEY,
        purpose text NOT NULL,
        user_id uuid NOT NULL REFERENCES users,
        data jsonb NOT NULL,
        expires_at timestamptz(3) NOT NULL
      );
      CREATE INDEX ON one_time_tokens (user_id);

      CREATE TABLE sign_in_tries (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        email text NOT NULL,
        kind text NOT NULL,
        failed boolean NOT NULL DEFAULT false,
        locks_until timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON sign_in_tries (email);

      CREATE TABLE mfa_factors (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        user_id uuid NOT NULL REFERENCES users,
        type text NOT NULL,
        friendly_name text,
        sealed_secret text NOT NULL,
        verified boolean NOT NULL DEFAULT false,
        last_step integer NOT NULL DEFAULT 0,
        sms_code_hash text,
        sms_code_expires_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON mfa_factors (user_id);

      CREATE TABLE recovery_codes (
        user_id uuid REFERENCES users,
        hash text,
        PRIMARY KEY (user_id, hash)
      );

      CREATE TABLE devices (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        user_id uuid NOT NULL REFERENCES users,
        fingerprint text NOT NULL,
        ip text,
        user_agent text,
        trust_hash text,
        trusted_until timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        last_seen_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX ON devices (user_id, fingerprint);

      CREATE TABLE api_keys (
        id uuid PRIMARY KEY REFERENCES users,
        name text NOT NULL,
        role text NOT NULL,
        hash text NOT NULL UNIQUE,
        prefix text NOT NULL,
        expires_at timestamptz(3) NOT NULL,
        last_used_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );

      CREATE TABLE security_events (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        seq bigint GENERATED ALWAYS AS IDENTITY,
        type text NOT NULL,
        user_id uuid REFERENCES users,
        email text,
        actor_id uuid REFERENCES users,
        provider text,
        ip text,
        user_agent text,
        details jsonb NOT NULL DEFAULT '{}',
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON security_events (created_at, seq);
      CREATE INDEX ON security_events (user_id, created_at);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE security_events, api_keys, devices, recovery_codes, mfa_factors, sign_in_tries,
      one_time_tokens, refresh_tokens, sessions, users`);
  }
}
