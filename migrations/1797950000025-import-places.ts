import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ImportPlaces1797950000025 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // An import that is under way starts again, and its rows may read differently now.
    await runner.query(`
      TRUNCATE import_rows;
      ALTER TABLE import_rows ADD part smallint NOT NULL DEFAULT 0, ADD is_invalid boolean NOT NULL DEFAULT false,
        ADD barcodes jsonb, ADD location text, ADD location_id uuid, ADD bin text,
        DROP CONSTRAINT import_rows_pkey, ADD PRIMARY KEY (import_id, row_number, part)`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      TRUNCATE import_rows;
      ALTER TABLE import_rows DROP part, DROP is_invalid, DROP barcodes, DROP location, DROP location_id, DROP bin,
        ADD PRIMARY KEY (import_id, row_number)`);
  }
}
