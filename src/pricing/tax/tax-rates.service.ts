import { Injectable } from '@nestjs/common';
import { Database, findRecord, lockRecord, onViolation } from '../../common/database/index.js';
import { AlreadyExistsError, ValidationError } from '../../common/errors/index.js';
import type { Precondition } from '../../common/http/index.js';
import { filterBy, type Page, pageOf } from '../../common/paging/index.js';
import { postalKey, regionKey } from '../place.js';
import { STANDARD_CLASS } from './choose-rates.js';
import { TaxRate } from './tax-rate.entity.js';
import type { PatchTaxRateDto, SaveTaxRateDto, TaxRateDto, TaxRatesQuery } from './tax-rates.dto.js';

const ties = onViolation(
  'tax_rates_never_tie',
  () =>
    new AlreadyExistsError(
      'Another rate has the same class, place, layer and validFrom, so the two would tie. To have them add up, give this one another layer.',
      { field: 'layer' },
    ),
);

/** Fills in the defaults, and writes the place as orders will look for it. */
function termsOf(input: SaveTaxRateDto): Required<SaveTaxRateDto> {
  const { name, percent, country = null, layer = 1, validFrom = null } = input;
  const { category = percent > 0 ? 'standard' : 'zero' } = input;
  if (percent > 0 !== (category === 'standard'))
    throw new ValidationError({
      field: 'category',
      message: 'category must be standard above 0%, and any other at 0%',
    });
  const place = { country, region: regionKey(input.region), postalPrefix: postalKey(input.postalPrefix) };
  return {
    name,
    percent,
    taxClass: input.taxClass?.toLowerCase() ?? STANDARD_CLASS,
    ...place,
    layer,
    category,
    validFrom,
  };
}

@Injectable()
export class TaxRatesService {
  constructor(private readonly db: Database) {}

  list(query: TaxRatesQuery): Promise<Page<TaxRateDto>> {
    return pageOf(
      filterBy(this.db.manager.createQueryBuilder(TaxRate, 'rate'), query, 'rate.country = :country'),
      query,
    );
  }

  /** @throws NotFoundError */
  get(id: string): Promise<TaxRateDto> {
    return findRecord(this.db, TaxRate, { id }, 'The tax rate');
  }

  /** @throws ValidationError, AlreadyExistsError */
  create(input: SaveTaxRateDto): Promise<TaxRateDto> {
    return this.db.transaction(async (tx) => {
      const { id } = await tx.manager.save(tx.manager.create(TaxRate, termsOf(input))).catch(ties);
      return tx.manager.findOneByOrFail(TaxRate, { id });
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, ValidationError, AlreadyExistsError */
  replace(id: string, input: SaveTaxRateDto, precondition: Precondition): Promise<TaxRateDto> {
    return this.update(id, termsOf(input), precondition);
  }

  /** @throws the same as `replace` */
  update(id: string, changes: PatchTaxRateDto, precondition: Precondition): Promise<TaxRateDto> {
    return this.db.transaction(async (tx) => {
      const rate = await lockRecord(tx, TaxRate, { id }, 'The tax rate');
      precondition.check(rate);
      const crossesZero = (changes.percent ?? rate.percent) > 0 !== rate.percent > 0;
      const terms = termsOf({ ...rate, category: crossesZero ? undefined : rate.category, ...changes });
      return tx.manager.save(Object.assign(rate, terms, { updatedAt: new Date() })).catch(ties);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError */
  remove(id: string, precondition: Precondition): Promise<void> {
    return this.db.transaction(async (tx) => {
      precondition.check(await lockRecord(tx, TaxRate, { id }, 'The tax rate'));
      await tx.manager.delete(TaxRate, { id });
    });
  }
}
