import type { MigrationInterface, QueryRunner } from 'typeorm';

export class AddressProof1797950000001 implements MigrationInterface {
  /**
   * An account that staff make is verified, or has no way in. An unverified one with a way in has made itself, whatever
   * its role, and a promotion may have been meant for someone else.
   */
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE users ADD email_disputed boolean NOT NULL DEFAULT false, ADD pending_email text,
        ADD pending_email_by_admin boolean NOT NULL DEFAULT false;
      UPDATE users u SET made_by_staff = false
      WHERE NOT email_verified AND (password_hash IS NOT NULL OR EXISTS (SELECT FROM identities WHERE user_id = u.id));
      UPDATE users u SET email_disputed = true
      WHERE kind = 'person' AND NOT email_verified AND (
        (role <> 'customer' AND NOT made_by_staff)
        OR EXISTS (SELECT FROM one_time_tokens WHERE user_id = u.id AND data ? 'passwordHash')
        OR EXISTS (
          SELECT FROM security_events
          WHERE user_id = u.id AND (details ->> 'account' = 'existing' OR details ->> 'reason' = 'email_taken')))`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE users DROP email_disputed, DROP pending_email, DROP pending_email_by_admin');
  }
}
