import { Injectable } from '@nestjs/common';
import { onlyRow, type Queryable } from '../../common/database/index.js';
import { NotFoundError, ValidationError } from '../../common/errors/index.js';
import type { ItemRefDto } from './item-ref.dto.js';
import { FIND_ITEMS, type Item, type ItemKey } from './items.queries.js';
import { skuKey } from './sku.js';

/** Gives the path of an item's field in the request. */
export type FieldPath = (index: number) => string;

export const IN_LINES: FieldPath = (index) => `lines[${index}].`;

export function keyOfItem({ productId, sku }: ItemRefDto): ItemKey {
  return { productId, skuKey: sku && skuKey(sku) };
}

export function itemNotFound({ productId, sku }: ItemRefDto, path: string): NotFoundError {
  const both = productId && sku ? ` with the SKU ${sku}` : '';
  return new NotFoundError(`Product ${productId ?? sku}${both}`, `${path}${productId ? 'productId' : 'sku'}`);
}

/** Finds the products that a request names by id or SKU. */
@Injectable()
export class ItemsService {
  /** @throws NotFoundError, ValidationError */
  async resolveOneStocked(db: Queryable, ref: ItemRefDto): Promise<Item> {
    return onlyRow(await this.resolveStocked(db, [ref], () => '')).item;
  }

  /**
   * Refuses services, for whatever moves, counts or buys stock.
   *
   * @throws NotFoundError, ValidationError
   */
  async resolveStocked<Ref extends ItemRefDto>(
    db: Queryable,
    refs: Ref[],
    path: FieldPath = IN_LINES,
  ): Promise<(Ref & { item: Item })[]> {
    const lines = await this.resolve(db, refs, path);
    const services = lines.flatMap(({ item, productId }, index) => {
      const field = `${path(index)}${productId ? 'productId' : 'sku'}`;
      return item.tracksStock ? [] : [{ field, message: `${item.sku} is a service, which has no stock` }];
    });
    if (services.length > 0) throw new ValidationError(...services);
    return lines;
  }

  /** @throws NotFoundError, ValidationError */
  async resolve<Ref extends ItemRefDto>(
    db: Queryable,
    refs: Ref[],
    path: FieldPath = IN_LINES,
  ): Promise<(Ref & { item: Item })[]> {
    const unnamed = refs.flatMap((ref, index) => (ref.productId || ref.sku ? [] : [`${path(index)}productId`]));
    if (unnamed.length > 0)
      throw new ValidationError(...unnamed.map((field) => ({ field, message: `${field} or sku is required` })));

    const found = new Map(
      (await db.query(FIND_ITEMS, { keys: refs.map(keyOfItem) })).map((item) => [item.position - 1, item]),
    );
    return refs.map((ref, index) => {
      const item = found.get(index);
      if (!item) throw itemNotFound(ref, path(index));
      return { ...ref, item };
    });
  }
}
