import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ProductTerms1797950000011 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE products ADD tax_class text NOT NULL DEFAULT 'standard', ADD weight_grams integer,
        ADD tracks_stock boolean NOT NULL DEFAULT true,
        ADD price_per integer NOT NULL DEFAULT 1 CONSTRAINT price_buys_a_unit CHECK (price_per >= 1),
        ADD option_order text[] NOT NULL DEFAULT '{}', ADD display_name text;

      -- Each word stands between spaces. An apostrophe or a hyphen stays in its word, so "Men's" does not hold size S.
      CREATE FUNCTION spaced_words(given text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN regexp_replace(' ' || lower(given COLLATE natural_order) || ' ', '[][[:space:],;:()/|]+', ' ', 'g');

      -- "Salt & Pepper mill" lists its variants, and does not say which of them this is.
      CREATE FUNCTION name_holds(name text, value text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE
        RETURN strpos(spaced_words(name), spaced_words(value)) > 0 AND NOT EXISTS (
          SELECT FROM unnest(ARRAY['&', '+', 'and', 'or']) AS joiner
          WHERE strpos(spaced_words(name), spaced_words(value) || joiner || ' ') > 0
            OR strpos(spaced_words(name), ' ' || joiner || spaced_words(value)) > 0);

      CREATE FUNCTION keep_display_name() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        IF NEW.options = '{}' THEN
          NEW.option_order := '{}';
          NEW.display_name := NEW.name;
          RETURN NEW;
        END IF;
        SELECT array_agg(key ORDER BY place, position), NEW.name || coalesce(
          ' (' || string_agg(value, ', ' ORDER BY place, position) FILTER (WHERE NOT name_holds(NEW.name, value)) || ')', '')
        INTO NEW.option_order, NEW.display_name
        FROM jsonb_each_text(NEW.options) WITH ORDINALITY AS given(key, value, position),
          array_position(NEW.option_order, key) AS place;
        RETURN NEW;
      END $$;
      CREATE TRIGGER display_name_follows_product BEFORE INSERT OR UPDATE OF name, options, option_order ON products
        FOR EACH ROW EXECUTE FUNCTION keep_display_name();

      UPDATE products SET options = options;
      ALTER TABLE products ALTER display_name SET NOT NULL;

      ALTER TABLE stock_levels ADD cost_per integer NOT NULL DEFAULT 1;
      ALTER TABLE stock_movements ADD cost_per integer NOT NULL DEFAULT 1;
      ALTER TABLE supplier_products ADD cost_per integer NOT NULL DEFAULT 1;
      ALTER TABLE purchase_order_lines ADD cost_per integer NOT NULL DEFAULT 1;
      ALTER TABLE import_rows ADD option_order text[], ADD price_per integer, ADD tax_class text,
        ADD weight_grams integer, ADD tracks_stock boolean, ADD cost_per integer`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE import_rows DROP option_order, DROP price_per, DROP tax_class, DROP weight_grams, DROP tracks_stock,
        DROP cost_per;
      ALTER TABLE purchase_order_lines DROP cost_per;
      ALTER TABLE supplier_products DROP cost_per;
      ALTER TABLE stock_movements DROP cost_per;
      ALTER TABLE stock_levels DROP cost_per;
      DROP TRIGGER display_name_follows_product ON products;
      DROP FUNCTION keep_display_name, name_holds, spaced_words;
      ALTER TABLE products DROP tax_class, DROP weight_grams, DROP tracks_stock, DROP price_per, DROP option_order,
        DROP display_name`);
  }
}
