import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Imports1797750000020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE imports (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        status text NOT NULL DEFAULT 'queued',
        progress integer NOT NULL DEFAULT 0,
        file_name text NOT NULL,
        file_size integer NOT NULL,
        options json NOT NULL,
        actor_id uuid REFERENCES users,
        totals json,
        report json,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        finished_at timestamptz(3)
      );
      CREATE INDEX ON imports (created_at, id);

      CREATE TABLE import_chunks (
        import_id uuid REFERENCES imports,
        position integer,
        bytes bytea NOT NULL,
        PRIMARY KEY (import_id, position)
      );
      ALTER TABLE import_chunks ALTER bytes SET STORAGE EXTERNAL;

      CREATE TABLE import_rows (
        import_id uuid,
        row_number integer,
        sku text NOT NULL,
        sku_key text COLLATE "C" NOT NULL,
        name text,
        description text,
        price bigint,
        barcode text,
        unit text,
        status text,
        family text,
        options jsonb,
        reorder_point integer,
        stock integer,
        unit_cost bigint,
        PRIMARY KEY (import_id, row_number)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE import_rows, import_chunks, imports');
  }
}
