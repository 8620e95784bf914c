import { Injectable } from '@nestjs/common';
import {
  Database,
  findRecord,
  lockRecord,
  onlyRow,
  onViolation,
  type Queryable,
  type Transaction,
} from '../../common/database/index.js';
import { AlreadyExistsError, NotFoundError, ValidationError } from '../../common/errors/index.js';
import type { Precondition } from '../../common/http/index.js';
import { filterBy, Page, pageOf } from '../../common/paging/index.js';
import { codeKeyOf, Promotion, type PromotionKind } from './promotion.entity.js';
import type { PatchPromotionDto, PromotionDto, PromotionsQuery, SavePromotionDto } from './promotions.dto.js';
import { RECOUNT_USES, UNKNOWN_TARGETS, USES_OF } from './promotions.queries.js';

const DEFAULTS = {
  value: null,
  code: null,
  productIds: [],
  categoryIds: [],
  minSubtotal: null,
  startsAt: null,
  endsAt: null,
  maxUses: null,
  maxUsesPerCustomer: null,
};

const VALUES: Record<PromotionKind, { fits: (value: number) => boolean; meaning: string }> = {
  percent: { fits: (value) => value > 0 && value <= 100, meaning: 'a percentage above 0 and up to 100' },
  amount: { fits: (value) => value > 0 && Number.isInteger(value), meaning: 'a whole number of minor units above 0' },
  free_shipping: { fits: (value) => value === 0, meaning: 'left out or null for free shipping' },
};

const codeTaken = onViolation(
  'promotions_code_key_key',
  () => new AlreadyExistsError('Another promotion has that code. Codes ignore case.', { field: 'code' }),
);

function checkTerms({ kind, value, startsAt, endsAt }: Promotion): void {
  const { fits, meaning } = VALUES[kind];
  if (!fits(value ?? 0)) throw new ValidationError({ field: 'value', message: `value must be ${meaning}` });
  if (startsAt && endsAt && endsAt < startsAt)
    throw new ValidationError({ field: 'endsAt', message: 'endsAt must not be before startsAt' });
}

@Injectable()
export class PromotionsService {
  constructor(private readonly db: Database) {}

  async list(query: PromotionsQuery): Promise<Page<PromotionDto>> {
    const all = this.db.manager.createQueryBuilder(Promotion, 'promotion');
    const page = await pageOf(
      filterBy(all, { key: query.code && codeKeyOf(query.code) }, 'promotion.codeKey = :key'),
      query,
    );
    return new Page(await this.toDtos(this.db, page.items), page.pagination);
  }

  /** @throws NotFoundError */
  async get(id: string, db: Queryable = this.db): Promise<PromotionDto> {
    return onlyRow(await this.toDtos(db, [await findRecord(db, Promotion, { id }, 'The promotion')]));
  }

  /** @throws ValidationError, NotFoundError, AlreadyExistsError */
  create(input: SavePromotionDto): Promise<PromotionDto> {
    return this.db.transaction((tx) => this.save(tx, tx.manager.create(Promotion, DEFAULTS), input));
  }

  /** @throws NotFoundError, PreconditionFailedError, ValidationError, AlreadyExistsError */
  replace(id: string, input: SavePromotionDto, precondition: Precondition): Promise<PromotionDto> {
    return this.update(id, { ...DEFAULTS, ...input }, precondition);
  }

  /** @throws the same as `replace` */
  update(id: string, changes: PatchPromotionDto, precondition: Precondition): Promise<PromotionDto> {
    return this.db.transaction(async (tx) => {
      const promotion = await this.lock(tx, id, precondition);
      return this.save(
        tx,
        Object.assign(promotion, { version: promotion.version + 1, updatedAt: new Date() }),
        changes,
      );
    });
  }

  /**
   * Orders keep its name and code.
   *
   * @throws NotFoundError, PreconditionFailedError
   */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      await this.lock(tx, id, precondition);
      await tx.manager.delete(Promotion, { id });
    });
  }

  /** The strongest lock waits for every order that is using the promotion right now. */
  private async lock(tx: Transaction, id: string, precondition: Precondition): Promise<Promotion> {
    const promotion = await lockRecord(tx, Promotion, { id }, 'The promotion', 'pessimistic_write');
    precondition.check(promotion);
    return promotion;
  }

  private async save(tx: Transaction, promotion: Promotion, changes: PatchPromotionDto): Promise<PromotionDto> {
    // Only ids that are new are checked, so a promotion can still be edited once one of its categories is gone.
    const added = (field: 'productIds' | 'categoryIds'): string[] =>
      (changes[field] ?? []).filter((id) => !promotion[field].includes(id));
    const [unknown] = await tx.query(UNKNOWN_TARGETS, {
      productIds: added('productIds'),
      categoryIds: added('categoryIds'),
    });
    if (unknown?.isProduct) throw new NotFoundError(`Product ${unknown.id}`, 'productIds');
    if (unknown) throw new NotFoundError(`Category ${unknown.id}`, 'categoryIds');

    checkTerms(Object.assign(promotion, changes));
    promotion.codeKey = promotion.code && codeKeyOf(promotion.code);
    const { id } = await tx.manager.save(promotion).catch(codeTaken);
    await tx.query(RECOUNT_USES, { ids: [id] });
    return this.get(id, tx);
  }

  private async toDtos(db: Queryable, promotions: Promotion[]): Promise<PromotionDto[]> {
    const counted = await db.query(USES_OF, { ids: promotions.map(({ id }) => id) });
    const uses = new Map(counted.map((row) => [row.id, row.uses]));
    return promotions.map(({ codeKey, usesLeft, ...promotion }) => ({
      ...promotion,
      uses: uses.get(promotion.id) ?? 0,
    }));
  }
}
