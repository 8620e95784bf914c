import type { MigrationInterface, QueryRunner } from 'typeorm';

const NOW_MS = 'floor(extract(epoch FROM clock_timestamp()) * 1000)';
const NOWHERE = "'00000000-0000-0000-0000-000000000000'";

const TABLES = `
  CREATE TABLE change_clock (
    id boolean PRIMARY KEY DEFAULT true,
    looked_ms bigint NOT NULL,
    previous_ms bigint NOT NULL
  );
  INSERT INTO change_clock (looked_ms, previous_ms) VALUES (${NOW_MS}, 0);

  CREATE TABLE change_notes (
    kind text NOT NULL,
    id uuid NOT NULL,
    location_id uuid NOT NULL DEFAULT ${NOWHERE},
    is_stock boolean NOT NULL DEFAULT false,
    written_at timestamptz NOT NULL DEFAULT clock_timestamp()
  );

  CREATE TABLE change_marks (
    kind text NOT NULL,
    id uuid NOT NULL,
    location_id uuid NOT NULL,
    changed_ms bigint NOT NULL,
    stock_version bigint NOT NULL,
    PRIMARY KEY (kind, id, location_id)
  );
  INSERT INTO change_marks
  SELECT kind, earlier.id, location_id, least(floor(extract(epoch FROM moment) * 1000), looked_ms), 0 FROM change_clock, (
    SELECT 'product' AS kind, id, ${NOWHERE}::uuid AS location_id, greatest(updated_at, deleted_at) AS moment FROM products
    UNION ALL SELECT 'order', id, ${NOWHERE}, updated_at FROM orders
    UNION ALL SELECT 'level', product_id, location_id, now() FROM stock_levels) earlier;
  CREATE INDEX ON change_marks (kind, changed_ms);
  ANALYZE change_marks;`;

const OF_RECORDS = 'INSERT INTO change_notes (kind, id)';
const OF_LEVELS = 'INSERT INTO change_notes (kind, id, location_id, is_stock)';
const OF_PARENT_PRODUCT = `${OF_RECORDS} VALUES ('product', coalesce(NEW.product_id, OLD.product_id))`;
const OF_PARENT_ORDER = `${OF_RECORDS} VALUES ('order', NEW.order_id)`;

function differ(...columns: string[]): string {
  const of = (row: string): string => columns.map((column) => `${row}.${column}`).join(', ');
  return `(${of('OLD')}) IS DISTINCT FROM (${of('NEW')})`;
}

/** A trigger's name, what fires it, its condition, and the notes that it writes. */
const TRIGGERS: [name: string, fires: string, when: string | null, notes: string][] = [
  ['note_product', 'INSERT OR UPDATE ON products', null, `${OF_RECORDS} VALUES ('product', NEW.id)`],
  ['note_product_image', 'INSERT OR UPDATE OR DELETE ON product_images', null, OF_PARENT_PRODUCT],
  ['note_product_category', 'INSERT OR DELETE ON product_categories', null, OF_PARENT_PRODUCT],
  [
    'note_products_of_category',
    'UPDATE ON categories',
    differ('name', 'slug'),
    `${OF_RECORDS} SELECT 'product', product_id FROM product_categories WHERE category_id = NEW.id`,
  ],
  ['note_products_of_store', 'UPDATE ON store', differ('currency'), `${OF_RECORDS} SELECT 'product', id FROM products`],

  ['note_order', 'INSERT OR UPDATE ON orders', null, `${OF_RECORDS} VALUES ('order', NEW.id)`],
  // Lines and reservations come and go only with a change to their order, so a checkout need not pay for those.
  ['note_order_line', 'UPDATE ON order_lines', null, OF_PARENT_ORDER],
  ['note_reservation', 'UPDATE OF quantity, short_quantity ON reservations', null, OF_PARENT_ORDER],

  [
    'note_level',
    'INSERT OR UPDATE ON stock_levels',
    null,
    `${OF_LEVELS} VALUES ('level', NEW.product_id, NEW.location_id,
      (NEW.on_hand, NEW.reserved, NEW.short) <> (coalesce(OLD.on_hand, 0), coalesce(OLD.reserved, 0), coalesce(OLD.short, 0)))`,
  ],
  // Units can pass between a good lot and one that is off sale, which changes nothing in the level's own row.
  [
    'note_level_of_lot',
    'INSERT OR UPDATE OF on_hand ON lot_levels',
    null,
    `${OF_LEVELS} VALUES ('level', NEW.product_id, NEW.location_id, true)`,
  ],
  [
    'note_levels_of_lot',
    'UPDATE ON lots',
    differ('recalled_at', 'known_expired'),
    `${OF_LEVELS} SELECT 'level', product_id, location_id, true FROM lot_levels WHERE lot_id = NEW.id AND on_hand > 0`,
  ],
  [
    'note_levels_of_product',
    'UPDATE ON products',
    differ('sku', 'name', 'display_name', 'reorder_point', 'tracks_stock'),
    `${OF_LEVELS} SELECT 'level', product_id, location_id, false FROM stock_levels WHERE product_id = NEW.id`,
  ],
  [
    'note_levels_of_location',
    'UPDATE ON locations',
    differ('code'),
    `${OF_LEVELS} SELECT 'level', product_id, location_id, false FROM stock_levels WHERE location_id = NEW.id`,
  ],
  [
    'note_levels_of_purchase',
    'UPDATE ON purchase_orders',
    differ('status', 'location_id'),
    `${OF_LEVELS} SELECT DISTINCT 'level', product_id, place, false
      FROM purchase_order_lines, unnest(ARRAY[OLD.location_id, NEW.location_id]) place WHERE purchase_order_id = NEW.id`,
  ],
  [
    'note_level_of_purchase_line',
    'INSERT OR UPDATE OR DELETE ON purchase_order_lines',
    null,
    `${OF_LEVELS} SELECT 'level', coalesce(NEW.product_id, OLD.product_id), location_id, false FROM purchase_orders
      WHERE id = coalesce(NEW.purchase_order_id, OLD.purchase_order_id) AND status <> 'draft'`,
  ],
];

export class FollowingStock1797950000024 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TABLES);
    for (const [name, fires, when, notes] of TRIGGERS)
      await runner.query(`
        CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
          ${notes};
          RETURN NULL;
        END $$;
        CREATE TRIGGER ${name} AFTER ${fires} FOR EACH ROW ${when ? `WHEN (${when})` : ''} EXECUTE FUNCTION ${name}()`);
    await runner.query('ALTER TABLE orders ADD terms jsonb, ADD edited_by uuid, ADD edited_at timestamptz(3)');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE orders DROP terms, DROP edited_by, DROP edited_at;
      DROP FUNCTION ${TRIGGERS.map(([name]) => name).join(', ')} CASCADE;
      DROP TABLE change_clock, change_notes, change_marks`);
  }
}
