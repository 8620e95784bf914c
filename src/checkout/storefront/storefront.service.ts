import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import type { MaybeDegraded } from '../../common/http/index.js';
import { minorUnitDigits } from '../../common/money.js';
import type { Page } from '../../common/paging/index.js';
import {
  ActiveVariants,
  CatalogueCopy,
  CatalogueService,
  type CategoriesQuery,
  CategoriesService,
  type ShelfName,
} from '../../products/index.js';
import { familyFacts, publicCategory, publicProduct } from './public-view.js';
import type {
  StorefrontCategoryDto,
  StorefrontDto,
  StorefrontProductDto,
  StorefrontProductsQuery,
} from './storefront.dto.js';

function keyOf(list: string, query: object): string {
  return JSON.stringify([list, query], Object.keys(query).sort());
}

function bytesOf(answer: object): number {
  return Buffer.byteLength(JSON.stringify(answer));
}

function idsIn({ id, variants = [] }: StorefrontProductDto): string[] {
  return [id, ...variants.map((variant) => variant.id)];
}

/** What visitors type is seldom asked twice, and neither is what finds nothing. */
function shelfFor({ items }: Page<unknown>, ...typed: unknown[]): ShelfName {
  return items.length === 0 || typed.some((value) => value !== undefined) ? 'searches' : 'lists';
}

/** The catalogue as the public sees it. While the database fails, each answer is its last good one, if there is one. */
@Injectable()
export class StorefrontService {
  constructor(
    private readonly store: StoreSettings,
    private readonly catalogue: CatalogueService,
    private readonly variants: ActiveVariants,
    private readonly categories: CategoriesService,
    private readonly copy: CatalogueCopy,
  ) {}

  get(): StorefrontDto {
    const { name, currency, pricesIncludeTax } = this.store;
    return { name, currency, currencyDigits: minorUnitDigits(currency), pricesIncludeTax };
  }

  /** @throws ValidationError */
  listProducts(query: StorefrontProductsQuery): Promise<MaybeDegraded<Page<StorefrontProductDto>>> {
    const { search, sku, barcode, min_price, max_price } = query;
    return this.copy.read({
      key: keyOf('products', query),
      load: () => (query.group ? this.readFamilies(query) : this.readProducts(query)),
      describe: (page) => ({
        shelf: shelfFor(page, search, sku, barcode, min_price, max_price),
        ids: page.items.flatMap(idsIn),
        bytes: bytesOf(page),
      }),
    });
  }

  /** @throws NotFoundError */
  getProduct(id: string): Promise<MaybeDegraded<StorefrontProductDto>> {
    return this.copy.read({
      key: `product ${id}`,
      subjectId: id,
      load: () => this.readProduct(id),
      describe: (product) => ({ shelf: 'products', ids: idsIn(product), bytes: bytesOf(product) }),
    });
  }

  listCategories(query: CategoriesQuery): Promise<MaybeDegraded<Page<StorefrontCategoryDto>>> {
    return this.copy.read({
      key: keyOf('categories', query),
      load: async () => (await this.categories.list(query)).map(publicCategory),
      describe: (page) => ({ shelf: shelfFor(page), ids: [], bytes: bytesOf(page) }),
    });
  }

  private async readProducts(query: StorefrontProductsQuery): Promise<Page<StorefrontProductDto>> {
    const page = await this.catalogue.listActive(query, { onePerFamily: query.group === 'family' });
    return page.map((product) => publicProduct(product, this.store.pricesIncludeTax));
  }

  private async readFamilies(query: StorefrontProductsQuery): Promise<Page<StorefrontProductDto>> {
    const page = await this.readProducts(query);
    const variantsOf = await this.variants.of(page.items);
    return page.map((product) => {
      const variants = variantsOf(product);
      return { ...product, ...familyFacts(variants), inStock: variants[0]?.anyInStock ?? product.inStock };
    });
  }

  private async readProduct(id: string): Promise<StorefrontProductDto> {
    const product = publicProduct(await this.catalogue.getActive(id), this.store.pricesIncludeTax);
    const variantsOf = await this.variants.of([product]);
    return { ...product, ...familyFacts(variantsOf(product)) };
  }
}
