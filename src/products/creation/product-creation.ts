import { Injectable } from '@nestjs/common';
import { Database } from '../../common/database/index.js';
import type { Caller } from '../../common/http/index.js';
import { MovementsService } from '../../inventory/index.js';
import { CategoriesService } from '../categories/categories.service.js';
import type { ProductDto } from '../products.dto.js';
import { ProductsService } from '../products.service.js';
import type { CreateProductDto } from './creation.dto.js';

/** Makes a product with its categories and its first stock, or none of them. */
@Injectable()
export class ProductCreation {
  constructor(
    private readonly db: Database,
    private readonly products: ProductsService,
    private readonly categories: CategoriesService,
    private readonly movements: MovementsService,
  ) {}

  /** @throws AlreadyExistsError, NotFoundError, ValidationError */
  create(caller: Caller, { categoryIds = [], openingStock, ...fields }: CreateProductDto): Promise<ProductDto> {
    return this.db.enclose(async (tx) => {
      const product = await this.products.add(tx, fields);
      for (const categoryId of categoryIds) await this.categories.assign(caller, product.id, categoryId);
      if (openingStock) {
        const receipt = { productId: product.id, reason: 'receipt', note: 'Opening stock' } as const;
        await this.movements.create(caller, { ...openingStock, ...receipt });
      }
      return product;
    });
  }
}
