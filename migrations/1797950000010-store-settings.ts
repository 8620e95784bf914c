import type { MigrationInterface, QueryRunner } from 'typeorm';

export class StoreSettings1797950000010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE locations ADD address jsonb`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE locations DROP address`);
  }
}
