import type { MigrationInterface, QueryRunner } from 'typeorm';

export class StockroomActors1797950000028 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE stock_counts ADD opened_by uuid, ADD closed_by uuid;
      ALTER TABLE purchase_orders ADD ordered_by uuid`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE purchase_orders DROP ordered_by;
      ALTER TABLE stock_counts DROP opened_by, DROP closed_by`);
  }
}
