import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AddressProof1797950000001 implements MigrationInterface {
  /** A self-made account that was promoted before its address was proved counts as disputed too. */
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users ADD email_disputed boolean NOT NULL DEFAULT false, ADD pending_email text;
      UPDATE users u SET email_disputed = true
      WHERE kind = 'person' AND NOT email_verified AND (
        (role <> 'customer' AND NOT made_by_staff)
        OR EXISTS (SELECT FROM one_time_tokens WHERE user_id = u.id AND data ? 'passwordHash')
        OR EXISTS (
          SELECT FROM security_events
          WHERE user_id = u.id AND (details ->> 'account' = 'existing' OR details ->> 'reason' = 'email_taken')))`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE users DROP email_disputed, DROP pending_email');
  }
}
