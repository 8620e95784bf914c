import { sql } from '../../common/database/index.js';

/** Those of the ids that name neither an active product nor an image. */
export const NO_LONGER_SHOWN = sql<{ ids: string[] }, { id: string }>(`
  SELECT shown.id FROM unnest($ids::uuid[]) AS shown(id)
  WHERE NOT EXISTS (SELECT FROM products p WHERE p.id = shown.id AND p.status = 'active' AND p.deleted_at IS NULL)
    AND NOT EXISTS (SELECT FROM product_images i WHERE i.id = shown.id)`);
