import { Injectable } from '@nestjs/common';
import { Changes, type Resumed } from '../../common/changes/index.js';
import { Database } from '../../common/database/index.js';
import { type Page, pageOfRows } from '../../common/paging/index.js';
import type { DeletedProductDto, DeletedProductsQuery } from './deleted-products.dto.js';
import { DELETED_PRODUCTS } from './deleted-products.queries.js';

@Injectable()
export class DeletedProductsService {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
  ) {}

  /** @throws ValidationError */
  list(query: DeletedProductsQuery): Promise<Page<DeletedProductDto>> {
    return this.changes.page(
      query,
      (resumed) => this.read(resumed),
      ({ id }) => ({ id }),
    );
  }

  private read(query: Resumed<DeletedProductsQuery>): Promise<Page<DeletedProductDto>> {
    const { updated_since: since = new Date(0), after, order } = query;
    return pageOfRows(this.db, DELETED_PRODUCTS, { since, afterId: after?.id, isReversed: order === 'desc' }, query);
  }
}
