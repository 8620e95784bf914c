import { marksSince } from '../../common/changes/index.js';
import { sql } from '../../common/database/index.js';
import type { DeletedProductDto } from './deleted-products.dto.js';

export const DELETED_PRODUCTS = sql<{ since: Date; afterId?: string; isReversed: boolean }, DeletedProductDto>(`
  SELECT id, sku, deleted_at FROM products
  WHERE deleted_at IS NOT NULL AND id IN (${marksSince('$since', ['product'])}) AND ($afterId::uuid IS NULL OR id > $afterId)
  ORDER BY CASE WHEN $isReversed THEN id END DESC, id`);
