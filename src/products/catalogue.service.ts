import { Injectable } from '@nestjs/common';
import { Changes, type Resumed } from '../common/changes/index.js';
import { StoreSettings } from '../common/config/index.js';
import { Cursors, Database, onlyRow } from '../common/database/index.js';
import { NotFoundError, ValidationError } from '../common/errors/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { Page } from '../common/paging/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import { imageRef } from './images/images.dto.js';
import { optionsInOrder } from './options.js';
import { EXPANSIONS, type ProductDto, type ProductQuery, type ProductsQuery } from './products.dto.js';
import { productsTable } from './products.export.js';
import { countProducts, findProducts, listProducts, type ProductRow } from './products.queries.js';
import { firstOfEachFamily, type Matching, matchingProducts } from './search/matching.queries.js';
import { nearMatchings } from './search/near-matchings.js';

function select(product: ProductDto, fields: (keyof ProductDto)[] | undefined): ProductDto {
  if (!fields) return product;
  const shown = [...fields, 'categories', 'inventory', 'images'] as const;
  return Object.fromEntries(shown.map((name) => [name, product[name]])) as unknown as ProductDto;
}

function checkPriceRange(query: ProductsQuery): void {
  if ((query.min_price ?? 0) > (query.max_price ?? Infinity))
    throw new ValidationError({ field: 'min_price', message: 'min_price must not be above max_price' });
}

/** Reads products. To a customer, only active ones exist. */
@Injectable()
export class CatalogueService {
  constructor(
    private readonly db: Database,
    private readonly cursors: Cursors,
    private readonly changes: Changes,
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError */
  async list(caller: Caller, query: ProductsQuery): Promise<Page<ProductDto>> {
    checkPriceRange(query);
    const read = async (resumed: Resumed<ProductsQuery>): Promise<Page<ProductRow>> => {
      const { rows, total } = await this.closest(resumed, !isStaff(caller), (matching) => this.page(resumed, matching));
      return Page.of(rows, total, resumed);
    };
    const page = await this.changes.page(query, read, ({ id }) => ({ id }));
    return page.map((row) => select(this.shownTo(caller, row), query.fields));
  }

  /**
   * Gives each product with all that can be expanded, so the caller chooses what to show.
   *
   * @throws ValidationError
   */
  async listActive(query: ProductsQuery, { onePerFamily }: { onePerFamily: boolean }): Promise<Page<ProductDto>> {
    checkPriceRange(query);
    const { rows, total } = await this.closest(query, true, (all) =>
      this.page({ ...query, expand: [...EXPANSIONS] }, onePerFamily ? firstOfEachFamily(all) : all),
    );
    return Page.of(rows, total, query).map((row) => this.toDto(row));
  }

  /** @throws ValidationError */
  async table(caller: Caller, query: ProductsQuery): Promise<Table<ProductRow>> {
    checkPriceRange(query);
    if (query.updated_since) await this.changes.catchUp();
    const { matching } = await this.closest(query, !isStaff(caller), (tried) => this.count(tried));
    return productsTable(this.db, this.cursors, matching, !isStaff(caller));
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string, { fields, expand = [] }: ProductQuery = {}): Promise<ProductDto> {
    const row = await this.db.batch(findProducts(expand), { id });
    if (!row || (row.status !== 'active' && !isStaff(caller))) throw new NotFoundError('The product');
    return select(this.shownTo(caller, row), fields);
  }

  /**
   * Gives all that can be expanded, as `listActive` does.
   *
   * @throws NotFoundError
   */
  async getActive(id: string): Promise<ProductDto> {
    const row = await this.db.batch(findProducts(EXPANSIONS), { id });
    if (row?.status !== 'active') throw new NotFoundError('The product');
    return this.toDto(row);
  }

  toDto(row: ProductRow): ProductDto {
    const { id, reviewCount, onHand, reserved = 0, available = 0 } = row;
    return {
      id,
      sku: row.sku,
      name: row.name,
      displayName: row.displayName,
      description: row.description,
      price: row.price,
      currency: this.store.currency,
      barcode: row.barcode,
      barcodes: row.barcodes,
      unit: row.unit,
      status: row.status,
      family: row.family,
      options: optionsInOrder(row),
      reorderPoint: row.reorderPoint,
      tracksLots: row.tracksLots,
      tracksSerials: row.tracksSerials,
      tracksStock: row.tracksStock,
      pricePer: row.pricePer,
      taxClass: row.taxClass,
      weightGrams: row.weightGrams,
      averageRating: reviewCount > 0 ? Math.round((100 * row.ratingSum) / reviewCount) / 100 : null,
      reviewCount,
      version: row.version,
      createdAt: row.createdAt,
      updatedAt: row.updatedAt,
      categories: row.categories,
      inventory: onHand === undefined ? undefined : { onHand, reserved, available },
      images: row.images?.map((image) => imageRef(id, image)),
    };
  }

  /** Reads the exact matches, or else the first near ones that there are. */
  private async closest<Found extends { total: number }>(
    query: ProductsQuery,
    activeOnly: boolean,
    read: (matching: Matching) => Promise<Found>,
  ): Promise<Found> {
    const exact = await read(matchingProducts(query, activeOnly));
    // That no exact match has changed does not mean that there is none.
    if (exact.total > 0 || query.updated_since) return exact;
    for (const matching of await nearMatchings(this.db, query, activeOnly)) {
      const near = await read(matching);
      if (near.total > 0) return near;
    }
    return exact;
  }

  private async page(query: ProductsQuery, matching: Matching): Promise<{ rows: ProductRow[]; total: number }> {
    const rows = await this.db.query(listProducts(query, matching), matching.params);
    const isEverything = query.page === 1 && rows.length < query.limit;
    return { rows, total: isEverything ? rows.length : (rows[0]?.total ?? (await this.count(matching)).total) };
  }

  private async count(matching: Matching): Promise<{ matching: Matching; total: number }> {
    return { matching, total: onlyRow(await this.db.share(countProducts(matching), matching.params)).total };
  }

  private shownTo(caller: Caller, row: ProductRow): ProductDto {
    return this.toDto(isStaff(caller) ? row : { ...row, reorderPoint: null });
  }
}
