import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Passkeys1797950000002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE passkeys (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        user_id uuid NOT NULL REFERENCES users,
        name text NOT NULL,
        domain text NOT NULL,
        credential_id text NOT NULL UNIQUE,
        public_key text NOT NULL,
        sign_count bigint NOT NULL,
        transports text[] NOT NULL,
        second_factor_only boolean NOT NULL DEFAULT false,
        last_used_at timestamptz(3),
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON passkeys (user_id);

      CREATE TABLE spent_passkey_challenges (
        nonce text PRIMARY KEY,
        expires_at timestamptz(3) NOT NULL
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE spent_passkey_challenges, passkeys');
  }
}
