import { Injectable } from '@nestjs/common';
import { Database, findRecord, lockRecord, type Transaction } from '../../common/database/index.js';
import type { Precondition } from '../../common/http/index.js';
import { type Page, pageOf } from '../../common/paging/index.js';
import { ShippingMethod } from './shipping-method.entity.js';
import type {
  PatchShippingMethodDto,
  SaveShippingMethodDto,
  ShippingMethodDto,
  ShippingMethodsQuery,
} from './shipping-methods.dto.js';

const DEFAULTS = { pickup: false, taxClass: null };

@Injectable()
export class ShippingMethodsService {
  constructor(private readonly db: Database) {}

  list(query: ShippingMethodsQuery): Promise<Page<ShippingMethodDto>> {
    return pageOf(this.db.manager.createQueryBuilder(ShippingMethod, 'method'), query);
  }

  /** @throws NotFoundError */
  get(id: string): Promise<ShippingMethodDto> {
    return findRecord(this.db, ShippingMethod, { id }, 'The shipping method');
  }

  create(input: SaveShippingMethodDto): Promise<ShippingMethodDto> {
    return this.db.transaction((tx) => this.save(tx, tx.manager.create(ShippingMethod, { ...DEFAULTS, ...input })));
  }

  /** @throws NotFoundError, PreconditionFailedError */
  replace(id: string, input: SaveShippingMethodDto, precondition: Precondition): Promise<ShippingMethodDto> {
    return this.update(id, { ...DEFAULTS, ...input }, precondition);
  }

  /** @throws NotFoundError, PreconditionFailedError */
  update(id: string, changes: PatchShippingMethodDto, precondition: Precondition): Promise<ShippingMethodDto> {
    return this.db.transaction(async (tx) => {
      const method = await lockRecord(tx, ShippingMethod, { id }, 'The shipping method');
      precondition.check(method);
      return this.save(tx, Object.assign(method, changes, { updatedAt: new Date() }));
    });
  }

  /**
   * Orders keep its name.
   *
   * @throws NotFoundError, PreconditionFailedError
   */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      precondition.check(await lockRecord(tx, ShippingMethod, { id }, 'The shipping method'));
      await tx.manager.delete(ShippingMethod, { id });
    });
  }

  /** It is read back, since PostgreSQL reorders the keys of its rates and the ETag must be that of a later read. */
  private async save(tx: Transaction, method: ShippingMethod): Promise<ShippingMethod> {
    const { id } = await tx.manager.save(Object.assign(method, { taxClass: method.taxClass?.toLowerCase() ?? null }));
    return tx.manager.findOneByOrFail(ShippingMethod, { id });
  }
}
