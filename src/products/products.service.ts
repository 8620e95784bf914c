import { Injectable } from '@nestjs/common';
import { Database, lockRecord, onViolation, type Transaction } from '../common/database/index.js';
import { AlreadyExistsError, InvalidStateError, ValidationError } from '../common/errors/index.js';
import { Events } from '../common/events/index.js';
import type { Precondition } from '../common/http/index.js';
import { type Commitments, LevelsService, skuKey } from '../inventory/index.js';
import { checkBarcodes, lockBarcodes } from './barcode-claims.js';
import { CatalogueService } from './catalogue.service.js';
import { CatalogueCopy } from './copy/catalogue-copy.js';
import { Product } from './product.entity.js';
import type { PatchProductDto, ProductDto, SaveProductDto } from './products.dto.js';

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

function checkNoStock({ sku }: Product, { onHand }: Commitments, purpose: string): void {
  if (onHand === 0) return;
  throw new InvalidStateError(
    `${sku} still has ${onHand} on hand. They must be sold or written off before ${purpose}.`,
    {
      details: { onHand },
    },
  );
}

/** Nothing can be booked for a deleted product or a service, so nobody may still be waiting for it. */
function checkUncommitted(product: Product, commitments: Commitments, purpose: string): void {
  const { short, purchaseNumbers } = commitments;
  checkNoStock(product, commitments, purpose);
  if (short > 0)
    throw new InvalidStateError(`Short orders still wait for ${short} of ${product.sku}. Cancel those lines first.`, {
      details: { short },
    });
  if (purchaseNumbers.length > 0)
    throw new InvalidStateError(
      `${product.sku} is on the open purchase orders ${purchaseNumbers.join(', ')}. Receive or cancel them first.`,
      { details: { purchaseNumbers } },
    );
}

const TRACKING = ['tracksLots', 'tracksSerials'] as const;

function checkTracking(product: Pick<PatchProductDto, 'tracksStock' | (typeof TRACKING)[number]>): void {
  const [field, second] = TRACKING.filter((name) => product[name]);
  if (field && product.tracksStock === false)
    throw new ValidationError({ field, message: `${field} must be false while tracksStock is false` });
  if (second) throw new ValidationError({ field: second, message: `${second} must be false while ${field} is true` });
}

/** The columns that follow from the fields. Options keep their places, in whatever order a client sends them back. */
function derivedFrom(fields: PatchProductDto & { sku: string }, optionOrder: string[] = []): Partial<Product> {
  return {
    skuKey: skuKey(fields.sku),
    optionOrder: [...optionOrder, ...Object.keys(fields.options ?? {})],
    taxClass: fields.taxClass?.toLowerCase(),
  };
}

/** Changes products, and never their stock. */
@Injectable()
export class ProductsService {
  constructor(
    private readonly db: Database,
    private readonly events: Events,
    private readonly catalogue: CatalogueService,
    private readonly levels: LevelsService,
    private readonly copy: CatalogueCopy,
  ) {}

  /** @throws AlreadyExistsError, ValidationError */
  async add(tx: Transaction, input: SaveProductDto): Promise<ProductDto> {
    checkTracking(input);
    await lockBarcodes(tx, input);
    await checkBarcodes(tx, input);
    const draft = tx.manager.create(Product, { ...DEFAULTS, ...input, ...derivedFrom(input) });
    const { id, sku } = await tx.manager.save(draft).catch(skuTaken);
    await this.levels.openFor(tx, id);
    await this.events.publish(tx, 'product_created', { productId: id, sku });
    return this.readBack(tx, id);
  }

  /** @throws NotFoundError, PreconditionFailedError, AlreadyExistsError, InvalidStateError */
  replace(id: string, input: SaveProductDto, precondition: Precondition): Promise<ProductDto> {
    return this.patch(id, { ...DEFAULTS, ...input }, precondition);
  }

  /** @throws NotFoundError, PreconditionFailedError, AlreadyExistsError, InvalidStateError */
  patch(id: string, changes: PatchProductDto, precondition: Precondition): Promise<ProductDto> {
    return this.db.transaction(async (tx) => {
      await lockBarcodes(tx, changes);
      const product = await lockRecord(tx, Product, { id }, 'The product');
      precondition.check(product);
      checkTracking({ ...product, ...changes });
      await checkBarcodes(tx, { ...product, ...changes }, product);
      if ((changes.tracksStock ?? product.tracksStock) !== product.tracksStock)
        checkUncommitted(product, await this.lockCommitments(tx, id), 'tracksStock can change');
      const retracked = TRACKING.find((field) => (changes[field] ?? product[field]) !== product[field]);
      if (retracked) checkNoStock(product, await this.lockCommitments(tx, id), `${retracked} can change`);
      const edit = {
        ...changes,
        ...derivedFrom({ ...product, ...changes }, product.optionOrder),
        version: product.version + 1,
        updatedAt: new Date(),
      };
      await tx.manager.update(Product, { id }, edit).catch(skuTaken);
      if ((changes.status ?? product.status) !== 'active') tx.afterCommit(() => this.copy.forget([id]));
      await this.events.publish(tx, 'product_updated', { productId: id, sku: changes.sku ?? product.sku });
      return this.readBack(tx, id);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      const product = await lockRecord(tx, Product, { id }, 'The product');
      precondition.check(product);
      checkUncommitted(product, await this.lockCommitments(tx, id), 'it can be deleted');
      await tx.manager.update(Product, { id }, { deletedAt: () => "date_trunc('milliseconds', clock_timestamp())" });
      tx.afterCommit(() => this.copy.forget([id]));
      await this.events.publish(tx, 'product_deleted', { productId: id, sku: product.sku });
    });
  }

  /** The display name is the database's work. */
  private async readBack(tx: Transaction, id: string): Promise<ProductDto> {
    return this.catalogue.toDto(await tx.manager.findOneByOrFail(Product, { id }));
  }

  private async lockCommitments(tx: Transaction, id: string): Promise<Commitments> {
    // The strongest lock waits for every stock change and purchase under way, and holds back new ones.
    await lockRecord(tx, Product, { id }, 'The product', 'pessimistic_write');
    return this.levels.commitmentsOf(tx, id);
  }
}
