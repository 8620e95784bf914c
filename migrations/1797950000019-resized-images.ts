import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ResizedImages1797950000019 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE resized_images (
        image_id uuid NOT NULL REFERENCES product_images ON DELETE CASCADE,
        size text NOT NULL,
        content bytea NOT NULL,
        PRIMARY KEY (image_id, size)
      );
      -- Images are compressed already.
      ALTER TABLE resized_images ALTER content SET STORAGE EXTERNAL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE resized_images');
  }
}
