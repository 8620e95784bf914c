import { prepared } from '../../common/database/index.js';
import { IMAGE_LABELS, type ImageLabel } from '../images/images.queries.js';
import type { Product } from '../product.entity.js';
import { IS_IN_STOCK } from '../search/matching.queries.js';
import { MAX_VARIANTS } from './families.dto.js';

export interface VariantRow extends Pick<
  Product,
  'id' | 'sku' | 'displayName' | 'options' | 'optionOrder' | 'price' | 'pricePer' | 'unit'
> {
  family: string;
  inStock: boolean;
  image: ImageLabel | null;
  /** These three cover the whole family, also where it has more variants than are listed. */
  minPrice: number;
  maxPrice: number;
  anyInStock: boolean;
}

/** Ids rise with time, so the variants come in the order in which they were made: S, M, L. */
export const ACTIVE_VARIANTS = prepared<{ families: string[] }, VariantRow>(`
  SELECT p.*, (${IMAGE_LABELS} LIMIT 1) AS image
  FROM unnest((SELECT $families::text[])) AS wanted(family) CROSS JOIN LATERAL (
    SELECT p.id, p.family, p.sku, p.display_name, p.options, p.option_order, p.price, p.price_per, p.unit, stock.in_stock,
      min(p.price) OVER () AS min_price, max(p.price) OVER () AS max_price, bool_or(stock.in_stock) OVER () AS any_in_stock
    FROM products p CROSS JOIN LATERAL (SELECT ${IS_IN_STOCK} AS in_stock OFFSET 0) stock
    WHERE p.family = wanted.family AND p.status = 'active' AND p.deleted_at IS NULL
    ORDER BY p.id LIMIT ${MAX_VARIANTS}
  ) p ORDER BY p.id`);
