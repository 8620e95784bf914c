import { Injectable } from '@nestjs/common';
import { bulkhead, BulkheadRejectedError } from 'cockatiel';
import { PinoLogger } from 'nestjs-pino';
import { Database } from '../../common/database/index.js';
import { NotFoundError, ServiceUnavailableError } from '../../common/errors/index.js';
import { Degraded } from '../../common/http/index.js';
import { CatalogueCopy } from '../copy/catalogue-copy.js';
import { type ImageKey, READ_ORIGINAL, READ_RESIZED, STORE_RESIZED } from './images.queries.js';
import { type ImageSize, RESIZED_TYPE, resizeImage } from './resize-image.js';

const MAX_WAITING = 200;

export interface ImageFile {
  contentType: string;
  content: Buffer;
  /** Missing from an original, also where it stands in for a size that could not be made. */
  size?: ImageSize;
}

/** The bytes of images, as uploaded and in smaller sizes. */
@Injectable()
export class ImageFiles {
  /** One image is unpacked at a time, which bounds the memory and leaves the other cores for selling. */
  private readonly lane = bulkhead(1, MAX_WAITING);
  private readonly beingMade = new Map<string, Promise<ImageFile>>();

  constructor(
    private readonly db: Database,
    private readonly copy: CatalogueCopy,
    private readonly logger: PinoLogger,
  ) {}

  /** @throws NotFoundError, ServiceUnavailableError */
  async read(image: ImageKey, size?: ImageSize): Promise<ImageFile> {
    const file = await this.copy.read({
      key: `image ${image.productId} ${image.id} ${size ?? 'original'}`,
      subjectId: image.id,
      load: () => (size ? this.resized(image, size) : this.original(image)),
      describe: ({ content }) => ({ shelf: 'images', ids: [image.productId, image.id], bytes: content.length }),
    });
    // An image never changes, so its copy is as good as new.
    return file instanceof Degraded ? file.data : file;
  }

  private async original(image: ImageKey): Promise<ImageFile> {
    const [file] = await this.db.query(READ_ORIGINAL, image);
    if (!file) throw new NotFoundError('The image');
    return file;
  }

  private async resized(image: ImageKey, size: ImageSize): Promise<ImageFile> {
    const [stored] = await this.db.query(READ_RESIZED, { ...image, size });
    if (!stored) throw new NotFoundError('The image');
    if (stored.content) return { contentType: RESIZED_TYPE, content: stored.content, size };
    const key = `${image.id} ${size}`;
    const making = this.beingMade.get(key) ?? this.makeInTurn(image, size).finally(() => this.beingMade.delete(key));
    this.beingMade.set(key, making);
    return making;
  }

  private async makeInTurn(image: ImageKey, size: ImageSize): Promise<ImageFile> {
    try {
      return await this.lane.execute(() => this.make(image, size));
    } catch (cause) {
      throw cause instanceof BulkheadRejectedError
        ? new ServiceUnavailableError('Too many images are being resized. Try again shortly.', { cause })
        : cause;
    }
  }

  private async make(image: ImageKey, size: ImageSize): Promise<ImageFile> {
    const original = await this.original(image);
    const content = await resizeImage(original.content, size).catch((error: unknown) =>
      this.logger.warn({ error, imageId: image.id }, 'An image could not be resized, so its original is served'),
    );
    if (!content) return original;
    await this.db.query(STORE_RESIZED, { imageId: image.id, size, content });
    return { contentType: RESIZED_TYPE, content, size };
  }
}
