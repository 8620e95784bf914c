import { Injectable } from '@nestjs/common';
import { onlyRow, type Queryable } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { type Item, type ItemRefDto, ItemsService } from '../../inventory/index.js';
import { FIND_TERMS, type Terms } from './offers.queries.js';

/** A product with the terms on which the catalogue sells it. */
export type Offer = Item & Terms;

@Injectable()
export class Offers {
  constructor(private readonly items: ItemsService) {}

  /**
   * Finds the products that a request's lines name. None can be deleted until the transaction ends.
   *
   * @throws NotFoundError, ValidationError
   */
  async resolve<Ref extends ItemRefDto>(db: Queryable, refs: Ref[]): Promise<(Ref & { offer: Offer })[]> {
    const lines = await this.items.resolve(db, refs);
    const terms = groupBy(await db.query(FIND_TERMS, { ids: lines.map(({ item }) => item.id) }), ({ id }) => id);
    return lines.map((line) => ({ ...line, offer: { ...line.item, ...onlyRow(terms.get(line.item.id) ?? []) } }));
  }
}
