import { API_BASE } from '../../common/http/index.js';
import { PageQuery } from '../../common/paging/index.js';
import { Field, UploadedFile } from '../../common/validation/index.js';
import type { ImageLabel } from './images.queries.js';
import { IMAGE_SIZES, type ImageSize } from './resize-image.js';

const SizeField = (size: ImageSize): PropertyDecorator =>
  Field.text({ description: `The path of a version with at most ${IMAGE_SIZES[size]} pixels a side.` });

export class ImageSizesDto implements Record<ImageSize, string> {
  @SizeField('small')
  small: string;

  @SizeField('medium')
  medium: string;

  @SizeField('large')
  large: string;
}

export class ImageRefDto {
  @Field.id()
  id: string;

  @Field.text({ description: 'The path of the image itself. It needs no token, so it works in an `<img>`.' })
  url: string;

  @Field.object(ImageSizesDto)
  sizes: ImageSizesDto;

  @Field.text({ nullable: true })
  alt: string | null;
}

export function imageRef(productId: string, { id, alt }: ImageLabel): ImageRefDto {
  const url = `${API_BASE}/products/${productId}/images/${id}`;
  const sizes = { small: `${url}?size=small`, medium: `${url}?size=medium`, large: `${url}?size=large` };
  return { id, url, sizes, alt };
}

export class ImageDto extends ImageRefDto {
  @Field.id()
  productId: string;

  @Field.integer({ example: 0 })
  position: number;

  @Field.text({ example: 'image/jpeg' })
  contentType: string;

  @Field.integer({ example: 1200 })
  width: number;

  @Field.integer({ example: 800 })
  height: number;

  @Field.integer({ example: 183_204, description: 'In bytes.' })
  size: number;

  @Field.moment()
  createdAt: Date;
}

export class UploadImageDto {
  @Field.file({ description: 'JPEG, PNG, WebP, AVIF or GIF, of at most 10 MB.' })
  file: UploadedFile;

  @Field.text({ optional: true, nullable: true, description: 'What it shows, for those who cannot see it.' })
  alt?: string | null;

  @Field.integer({ optional: true, min: 0, max: 1_000_000, description: 'Lower ones come first. Last by default.' })
  position?: number;
}

export class ImageQuery {
  @Field.choice(Object.keys(IMAGE_SIZES), {
    optional: true,
    description: 'A smaller version in WebP. An image that cannot be resized comes as it was uploaded.',
  })
  size?: ImageSize;
}

export class ImagesQuery extends PageQuery {
  @Field.choice(['position', 'created_at'], { default: 'position' })
  sort: string;
}
