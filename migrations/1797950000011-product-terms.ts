import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ProductTerms1797950000011 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE products ADD tax_class text NOT NULL DEFAULT 'standard', ADD weight_grams integer,
        ADD tracks_stock boolean NOT NULL DEFAULT true, ADD price_per integer NOT NULL DEFAULT 1`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE products DROP tax_class, DROP weight_grams, DROP tracks_stock, DROP price_per`);
  }
}
