import { prepared, sql } from '../../common/database/index.js';
import type { ProductImage } from './product-image.entity.js';
import type { ImageSize } from './resize-image.js';
import type { ResizedImage } from './resized-image.entity.js';

export type ImageKey = Pick<ProductImage, 'id' | 'productId'>;
export type ImageLabel = Pick<ProductImage, 'id' | 'alt'>;

/** A query for the labels of the images of product `p`, in their order. */
export const IMAGE_LABELS = `SELECT json_build_object('id', id, 'alt', alt) FROM product_images
  WHERE product_id = p.id ORDER BY position, id`;

const THE_IMAGE = `product_images i JOIN products p ON p.id = i.product_id
  AND i.id = $id AND p.id = $productId AND p.deleted_at IS NULL`;

export const READ_ORIGINAL = prepared<ImageKey, Pick<ProductImage, 'contentType' | 'content'>>(
  `SELECT i.content_type, i.content FROM ${THE_IMAGE}`,
);

/** The content is null until that size has been made. */
export const READ_RESIZED = prepared<ImageKey & { size: ImageSize }, { content: Buffer | null }>(
  `SELECT r.content FROM ${THE_IMAGE} LEFT JOIN resized_images r ON r.image_id = i.id AND r.size = $size`,
);

/** Meanwhile the image may have been deleted, or resized by another replica. */
export const STORE_RESIZED = sql<ResizedImage>(`
  INSERT INTO resized_images (image_id, size, content)
  SELECT id, $size, $content FROM product_images WHERE id = $imageId FOR KEY SHARE
  ON CONFLICT DO NOTHING`);
