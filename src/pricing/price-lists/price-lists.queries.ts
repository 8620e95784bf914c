import { sql } from '../../common/database/index.js';
import type { ListPriceDto } from './price-lists.dto.js';

export const PRICES_IN_LIST = sql<{ id: string; productId: string | null }, ListPriceDto>(`
  SELECT l.product_id, p.sku, p.name, l.prices FROM list_prices l JOIN products p ON p.id = l.product_id
  WHERE l.price_list_id = $id AND p.deleted_at IS NULL AND ($productId::uuid IS NULL OR l.product_id = $productId)
  ORDER BY p.sku, p.id`);
