import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Products1797750000003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE EXTENSION IF NOT EXISTS pg_trgm;
      CREATE EXTENSION IF NOT EXISTS unaccent;

      CREATE FUNCTION search_fold(given text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN replace(lower(unaccent('unaccent'::regdictionary, normalize(given, NFC)) COLLATE natural_order), 'ς', 'σ');

      -- Escapes after folding, since folding can turn a full-width sign into a wildcard.
      CREATE FUNCTION search_pattern(word text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN '%' || replace(replace(replace(search_fold(word), '\\', '\\\\'), '%', '\\%'), '_', '\\_') || '%';

      CREATE TABLE products (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        sku text COLLATE natural_order NOT NULL,
        sku_key text COLLATE "C" NOT NULL,
        name text COLLATE natural_order NOT NULL,
        description text,
        price bigint NOT NULL CONSTRAINT product_price_is_not_negative CHECK (price >= 0),
        barcode text,
        unit text NOT NULL DEFAULT 'each',
        status text NOT NULL DEFAULT 'active',
        family text,
        options jsonb NOT NULL DEFAULT '{}',
        reorder_point integer,
        tracks_lots boolean NOT NULL DEFAULT false,
        rating_sum integer NOT NULL DEFAULT 0,
        review_count integer NOT NULL DEFAULT 0,
        search_text text COLLATE "C" NOT NULL,
        version integer NOT NULL DEFAULT 1,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        deleted_at timestamptz(3)
      );
      CREATE UNIQUE INDEX ON products (sku_key) WHERE deleted_at IS NULL;
      -- The smallest index that can count a list's total.
      CREATE INDEX ON products (status) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (name, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (price, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (created_at, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (updated_at, id) WHERE deleted_at IS NULL;
      CREATE INDEX ON products (barcode) WHERE barcode IS NOT NULL;
      CREATE INDEX ON products (family) WHERE family IS NOT NULL;
      -- Every search reads the whole list of pending entries, so that is kept short.
      CREATE INDEX products_search_idx ON products USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 256);

      CREATE FUNCTION keep_search_text() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        NEW.search_text := search_fold(concat_ws(' ', NEW.name, NEW.sku, NEW.barcode, NEW.description));
        RETURN NEW;
      END $$;
      CREATE TRIGGER search_text_follows_product BEFORE INSERT OR UPDATE OF name, sku, barcode, description ON products
        FOR EACH ROW EXECUTE FUNCTION keep_search_text();

      CREATE TABLE categories (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        name text COLLATE natural_order NOT NULL,
        slug text NOT NULL UNIQUE,
        description text,
        parent_id uuid REFERENCES categories,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON categories (parent_id);

      CREATE TABLE product_categories (
        product_id uuid REFERENCES products,
        category_id uuid REFERENCES categories ON DELETE CASCADE,
        PRIMARY KEY (product_id, category_id)
      );
      CREATE INDEX ON product_categories (category_id);

      CREATE TABLE reviews (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        product_id uuid NOT NULL REFERENCES products,
        user_id uuid NOT NULL REFERENCES users,
        rating integer NOT NULL CONSTRAINT rating_is_1_to_5 CHECK (rating BETWEEN 1 AND 5),
        title text,
        body text,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        updated_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE UNIQUE INDEX one_review_per_user ON reviews (product_id, user_id);

      CREATE TABLE product_images (
        id uuid PRIMARY KEY DEFAULT uuid_v7(),
        product_id uuid NOT NULL REFERENCES products,
        position integer NOT NULL,
        alt text,
        content_type text NOT NULL,
        width integer NOT NULL,
        height integer NOT NULL,
        size integer NOT NULL,
        content bytea NOT NULL,
        created_at timestamptz(3) NOT NULL DEFAULT now()
      );
      CREATE INDEX ON product_images (product_id);
      -- Images are compressed already.
      ALTER TABLE product_images ALTER content SET STORAGE EXTERNAL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE product_images, reviews, product_categories, categories, products;
      DROP FUNCTION keep_search_text, search_pattern, search_fold`);
  }
}
