import { Injectable } from '@nestjs/common';
import { Database, findRecord, lockRecord, type Queryable } from '../../common/database/index.js';
import { NotFoundError, ValidationError } from '../../common/errors/index.js';
import type { Precondition } from '../../common/http/index.js';
import { type Page, pageOf, pageOfRows, type PageQuery } from '../../common/paging/index.js';
import { ItemsService } from '../../inventory/index.js';
import { ListPrice, PriceList } from './price-list.entities.js';
import type {
  ListPriceDto,
  PatchPriceListDto,
  PriceListDto,
  PriceListsQuery,
  SaveListPriceDto,
  SavePriceListDto,
} from './price-lists.dto.js';
import { PRICES_IN_LIST } from './price-lists.queries.js';

const LIST = 'The price list';

@Injectable()
export class PriceListsService {
  constructor(
    private readonly db: Database,
    private readonly items: ItemsService,
  ) {}

  list(query: PriceListsQuery): Promise<Page<PriceListDto>> {
    return pageOf(this.db.manager.createQueryBuilder(PriceList, 'list'), query);
  }

  /** @throws NotFoundError */
  get(id: string): Promise<PriceListDto> {
    return findRecord(this.db, PriceList, { id }, LIST);
  }

  create(input: SavePriceListDto): Promise<PriceListDto> {
    return this.db.manager.save(this.db.manager.create(PriceList, input));
  }

  /** @throws NotFoundError, PreconditionFailedError */
  update(id: string, changes: PatchPriceListDto, precondition: Precondition): Promise<PriceListDto> {
    return this.db.transaction(async (tx) => {
      const list = await lockRecord(tx, PriceList, { id }, LIST);
      precondition.check(list);
      return tx.manager.save(Object.assign(list, changes, { updatedAt: new Date() }));
    });
  }

  /**
   * Its customers pay the catalogue's prices from then on.
   *
   * @throws NotFoundError, PreconditionFailedError
   */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      precondition.check(await lockRecord(tx, PriceList, { id }, LIST));
      await tx.manager.delete(PriceList, { id });
    });
  }

  /** @throws NotFoundError */
  async listPrices(id: string, query: PageQuery): Promise<Page<ListPriceDto>> {
    await this.get(id);
    return pageOfRows(this.db, PRICES_IN_LIST, { id, productId: null }, query);
  }

  /** @throws NotFoundError */
  async getPrices(id: string, productId: string, db: Queryable = this.db): Promise<ListPriceDto> {
    const [prices] = await db.query(PRICES_IN_LIST, { id, productId });
    if (!prices) throw new NotFoundError('That product in that price list');
    return prices;
  }

  /** @throws NotFoundError, ValidationError, PreconditionFailedError */
  savePrices(
    id: string,
    productId: string,
    input: SaveListPriceDto,
    precondition: Precondition,
  ): Promise<ListPriceDto> {
    const prices = input.prices.toSorted((a, b) => a.minQuantity - b.minQuantity);
    const repeated = prices.find(({ minQuantity }, index) => minQuantity === prices[index - 1]?.minQuantity);
    if (repeated)
      throw new ValidationError({
        field: 'prices',
        message: `prices has two for a minQuantity of ${repeated.minQuantity}`,
      });
    return this.db.transaction(async (tx) => {
      await lockRecord(tx, PriceList, { id }, LIST);
      await this.items.resolve(tx, [{ productId }], () => '');
      precondition.check((await tx.query(PRICES_IN_LIST, { id, productId }))[0] ?? {});
      await tx.manager.upsert(ListPrice, { priceListId: id, productId, prices }, ['priceListId', 'productId']);
      return this.getPrices(id, productId, tx);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError */
  removePrices(id: string, productId: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lockRecord(tx, PriceList, { id }, LIST);
      precondition.check(await this.getPrices(id, productId, tx));
      await tx.manager.delete(ListPrice, { priceListId: id, productId });
    });
  }
}
