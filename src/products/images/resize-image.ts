/** The longest side of each size, in pixels. */
export const IMAGE_SIZES = { small: 200, medium: 600, large: 1600 } as const;
export type ImageSize = keyof typeof IMAGE_SIZES;

export const RESIZED_TYPE = 'image/webp';

/** A small file can unpack into gigabytes. This admits the photos of a 50-megapixel camera. */
const MAX_PIXELS = 52_000_000;
const TIMEOUT_SECONDS = 10;

/** Gives an upright image without metadata, which is never larger than the original. */
export async function resizeImage(original: Buffer, size: ImageSize): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  const side = IMAGE_SIZES[size];
  return sharp(original, { autoOrient: true, limitInputPixels: MAX_PIXELS, failOn: 'error' })
    .resize(side, side, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .timeout({ seconds: TIMEOUT_SECONDS })
    .toBuffer();
}
