import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ImportContacts1797950000026 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // Its rows never outlive the transaction that adds them.
    await runner.query(`
      CREATE UNLOGGED TABLE import_contacts (
        import_id uuid NOT NULL, row_number integer NOT NULL, given_id uuid, made_id uuid, email text, name text, phone text,
        fields jsonb, target_id uuid, matches integer NOT NULL DEFAULT 0, other_row integer, is_conflict boolean NOT NULL DEFAULT false,
        PRIMARY KEY (import_id, row_number)
      )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE import_contacts');
  }
}
