import { readFile } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { Database, findRecord, lockRecord } from '../../common/database/index.js';
import { BusinessError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { type Page, pageOf } from '../../common/paging/index.js';
import { CatalogueService } from '../catalogue.service.js';
import { CatalogueCopy } from '../copy/catalogue-copy.js';
import { Product } from '../product.entity.js';
import { type ImageDto, imageRef, type ImagesQuery, type UploadImageDto } from './images.dto.js';
import { inspectImage } from './inspect-image.js';
import { ProductImage } from './product-image.entity.js';

const MAX_IMAGES = 30;

function toDto({ id, productId, position, alt, contentType, width, height, size, createdAt }: ProductImage): ImageDto {
  return { ...imageRef(productId, { id, alt }), productId, position, contentType, width, height, size, createdAt };
}

@Injectable()
export class ImagesService {
  constructor(
    private readonly db: Database,
    private readonly catalogue: CatalogueService,
    private readonly copy: CatalogueCopy,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, productId: string, query: ImagesQuery): Promise<Page<ImageDto>> {
    await this.catalogue.get(caller, productId);
    return (await pageOf(this.db.manager.createQueryBuilder(ProductImage, 'image').where({ productId }), query)).map(
      toDto,
    );
  }

  /** @throws NotFoundError, UnsupportedMediaTypeError, BusinessError */
  async add(productId: string, { file, alt = null, position }: UploadImageDto): Promise<ImageDto> {
    const content = await readFile(file.path);
    const facts = await inspectImage(content);
    return this.db.transaction(async (tx) => {
      await lockRecord(tx, Product, { id: productId }, 'The product');
      const others = await tx.manager.findBy(ProductImage, { productId });
      if (others.length >= MAX_IMAGES) throw new BusinessError(`A product may have ${MAX_IMAGES} images.`);
      position ??= Math.max(-1, ...others.map((image) => image.position)) + 1;
      return toDto(
        await tx.manager.save(
          tx.manager.create(ProductImage, { productId, position, alt, ...facts, size: file.size, content }),
        ),
      );
    });
  }

  /** @throws NotFoundError */
  async remove(productId: string, id: string): Promise<void> {
    await this.db.manager.remove(await findRecord(this.db, ProductImage, { id, productId }, 'The image'));
    this.copy.forget([id]);
  }
}
