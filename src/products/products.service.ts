import { Injectable } from '@nestjs/common';
import {
  AlreadyExistsError,
  type Caller,
  Database,
  Events,
  filterBy,
  findRecord,
  InvalidStateError,
  isStaff,
  lockRecord,
  onViolation,
  type Page,
  pageOf,
  type Precondition,
  Settings,
} from '../common/index.js';
import { LevelsService, skuKey } from '../inventory/index.js';
import { Product } from './product.entity.js';
import type { PatchProductDto, ProductDto, ProductsQuery, SaveProductDto } from './products.dto.js';

const DEFAULTS = {
  description: null,
  barcode: null,
  unit: 'each',
  status: 'active',
  family: null,
  options: {},
  reorderPoint: null,
} as const;

const skuTaken = onViolation(
  'products_sku_key_idx',
  () => new AlreadyExistsError('Another product has that SKU.', { field: 'sku' }),
);

@Injectable()
export class ProductsService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly events: Events,
    private readonly levels: LevelsService,
  ) {}

  async list(caller: Caller, query: ProductsQuery): Promise<Page<ProductDto>> {
    const builder = this.db.manager.createQueryBuilder(Product, 'product');
    if (!isStaff(caller)) builder.where("product.status = 'active'");
    filterBy(
      builder,
      { ...query, skuKey: query.sku && skuKey(query.sku) },
      'product.status = :status',
      'product.skuKey = :skuKey',
    );
    return (await pageOf(builder, query)).map((product) => this.toDto(product));
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<ProductDto> {
    return this.toDto(
      await findRecord(this.db, Product, isStaff(caller) ? { id } : { id, status: 'active' }, 'The product'),
    );
  }

  /** @throws AlreadyExistsError */
  create(input: SaveProductDto): Promise<ProductDto> {
    return this.db.transaction(async (tx) => {
      const draft = tx.manager.create(Product, { ...DEFAULTS, ...input, skuKey: skuKey(input.sku) });
      const product = await tx.manager.save(draft).catch(skuTaken);
      await this.levels.openFor(tx, product.id);
      await this.events.publish(tx, 'product_created', { productId: product.id, sku: product.sku });
      return this.toDto(product);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, AlreadyExistsError */
  replace(id: string, input: SaveProductDto, precondition: Precondition): Promise<ProductDto> {
    return this.patch(id, { ...DEFAULTS, ...input }, precondition);
  }

  /** @throws NotFoundError, PreconditionFailedError, AlreadyExistsError */
  patch(id: string, changes: PatchProductDto, precondition: Precondition): Promise<ProductDto> {
    return this.db.transaction(async (tx) => {
      const product = await lockRecord(tx, Product, { id }, 'The product');
      precondition.check(product);
      const edit = {
        ...changes,
        skuKey: skuKey(changes.sku ?? product.sku),
        version: product.version + 1,
        updatedAt: new Date(),
      };
      await tx.manager.update(Product, { id }, edit).catch(skuTaken);
      await this.events.publish(tx, 'product_updated', { productId: id, sku: changes.sku ?? product.sku });
      return this.toDto({ ...product, ...edit });
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      // The strongest lock waits for every stock change under way, and holds back new ones.
      const product = await lockRecord(tx, Product, { id }, 'The product', 'pessimistic_write');
      precondition.check(product);
      const { onHand } = await this.levels.totalsOf(tx, id);
      if (onHand > 0) {
        throw new InvalidStateError(
          `${product.sku} still has ${onHand} on hand. Sell or write them off, or discontinue it.`,
          { details: { onHand } },
        );
      }
      await tx.manager.update(Product, { id }, { deletedAt: () => "date_trunc('milliseconds', clock_timestamp())" });
      await this.events.publish(tx, 'product_deleted', { productId: id, sku: product.sku });
    });
  }

  private toDto(product: Product): ProductDto {
    const {
      id,
      sku,
      name,
      description,
      price,
      barcode,
      unit,
      status,
      family,
      options,
      reorderPoint,
      version,
      createdAt,
      updatedAt,
    } = product;
    return {
      id,
      sku,
      name,
      description,
      price,
      currency: this.settings.CURRENCY,
      barcode,
      unit,
      status,
      family,
      options,
      reorderPoint,
      version,
      createdAt,
      updatedAt,
    };
  }
}
