import type { MigrationInterface, QueryRunner } from 'typeorm';

export class StoreSettings1797950000010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE locations ADD address jsonb;
      ALTER TABLE store ADD name text, ADD address jsonb, ADD tax_id text, ADD email text, ADD phone text,
        ADD prices_include_tax boolean NOT NULL DEFAULT false, ADD tax_rate double precision NOT NULL DEFAULT 0,
        ADD shipping_fee bigint NOT NULL DEFAULT 0, ADD cash_rounding integer NOT NULL DEFAULT 1,
        ADD max_employee_discount_percent double precision NOT NULL DEFAULT 0,
        ADD storefront text NOT NULL DEFAULT 'closed', ADD invoice_prefix text NOT NULL DEFAULT 'INV-'`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE store DROP name, DROP address, DROP tax_id, DROP email, DROP phone, DROP prices_include_tax,
        DROP tax_rate, DROP shipping_fee, DROP cash_rounding, DROP max_employee_discount_percent,
        DROP storefront, DROP invoice_prefix;
      ALTER TABLE locations DROP address`);
  }
}
