import type { MigrationInterface, QueryRunner } from 'typeorm';

function searchTextOf(codes: string, columns: string): string {
  return `
    CREATE OR REPLACE FUNCTION keep_search_text() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      NEW.search_text := search_fold(concat_ws(' ', NEW.name, NEW.sku, ${codes}, NEW.description));
      RETURN NEW;
    END $$;
    CREATE OR REPLACE TRIGGER search_text_follows_product
      BEFORE INSERT OR UPDATE OF name, sku, ${columns}, description ON products
      FOR EACH ROW EXECUTE FUNCTION keep_search_text()`;
}

export class Barcodes1797950000023 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE products ADD barcodes jsonb NOT NULL DEFAULT '[]';
      CREATE INDEX products_barcodes_idx ON products USING gin (barcodes jsonb_path_ops) WITH (fastupdate = off)
        WHERE barcodes <> '[]';

      CREATE FUNCTION spaced_codes(barcodes jsonb) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN (SELECT string_agg(entry ->> 'code', ' ') FROM jsonb_array_elements(barcodes) AS entry);
      ${searchTextOf("NEW.barcode, CASE WHEN NEW.barcodes <> '[]' THEN spaced_codes(NEW.barcodes) END", 'barcode, barcodes')}`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`${searchTextOf('NEW.barcode', 'barcode')};
      DROP FUNCTION spaced_codes;
      ALTER TABLE products DROP barcodes`);
  }
}
