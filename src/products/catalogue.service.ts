import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { Cursors, Database, onlyRow } from '../common/database/index.js';
import { NotFoundError, ValidationError } from '../common/errors/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import { Page } from '../common/paging/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import { imageRef } from './images/images.dto.js';
import { optionsInOrder } from './options.js';
import type { ProductDto, ProductQuery, ProductsQuery } from './products.dto.js';
import { productsTable } from './products.export.js';
import { countProducts, findProducts, listProducts, matchingProducts, type ProductRow } from './products.queries.js';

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
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError */
  async list(caller: Caller, query: ProductsQuery): Promise<Page<ProductDto>> {
    checkPriceRange(query);
    const { where, orderBy, params } = matchingProducts(query, !isStaff(caller));
    const rows = await this.db.query(listProducts(query, where, orderBy), params);
    const isEverything = query.page === 1 && rows.length < query.limit;
    const total = isEverything
      ? rows.length
      : (rows[0]?.total ?? onlyRow(await this.db.share(countProducts(where), params)).total);
    return Page.of(
      rows.map((row) => select(this.shownTo(caller, row), query.fields)),
      total,
      query,
    );
  }

  /** @throws ValidationError */
  table(caller: Caller, query: ProductsQuery): Promise<Table<ProductRow>> {
    checkPriceRange(query);
    return productsTable(this.db, this.cursors, query, !isStaff(caller));
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string, { fields, expand = [] }: ProductQuery = {}): Promise<ProductDto> {
    const row = await this.db.batch(findProducts(expand), { id });
    if (!row || (row.status !== 'active' && !isStaff(caller))) throw new NotFoundError('The product');
    return select(this.shownTo(caller, row), fields);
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
      unit: row.unit,
      status: row.status,
      family: row.family,
      options: optionsInOrder(row),
      reorderPoint: row.reorderPoint,
      tracksLots: row.tracksLots,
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
      images: row.imageIds?.map((imageId) => imageRef(id, imageId)),
    };
  }

  private shownTo(caller: Caller, row: ProductRow): ProductDto {
    return this.toDto(isStaff(caller) ? row : { ...row, reorderPoint: null });
  }
}
