import { Injectable } from '@nestjs/common';
import { Database, sql } from '../../common/database/index.js';
import { AlreadyExistsError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { skuKey } from '../../inventory/index.js';
import { ProductCreation } from '../creation/product-creation.js';
import type { ProductDto } from '../products.dto.js';
import type { CreateFamilyDto, FamilyDto } from './families.dto.js';
import { variantsOf } from './variants.js';

const NAMED_SKUS = 10;

const TAKEN_SKUS = sql<{ keys: string[] }, { sku: string }>(
  'SELECT sku FROM products WHERE sku_key = ANY ($keys) AND deleted_at IS NULL ORDER BY sku',
);

function skusTaken(skus: string[]): AlreadyExistsError {
  const more = skus.length > NAMED_SKUS ? ` and ${skus.length - NAMED_SKUS} more` : '';
  return new AlreadyExistsError(
    `These SKUs are taken: ${skus.slice(0, NAMED_SKUS).join(', ')}${more}. Leave those values out, or choose other SKUs.`,
    { field: 'skuPrefix', details: { skus } },
  );
}

/** A family has no table of its own: it is the products that share its text. */
@Injectable()
export class FamiliesService {
  constructor(
    private readonly db: Database,
    private readonly creation: ProductCreation,
  ) {}

  /** @throws ValidationError, AlreadyExistsError, NotFoundError */
  create(caller: Caller, input: CreateFamilyDto): Promise<FamilyDto> {
    const { skuPrefix, options, variants: chosen, family = skuPrefix, ...shared } = input;
    const variants = variantsOf({ skuPrefix, options, variants: chosen });
    return this.db.enclose(async (tx) => {
      const taken = await tx.query(TAKEN_SKUS, { keys: variants.map(({ sku }) => skuKey(sku)) });
      if (taken.length > 0) throw skusTaken(taken.map(({ sku }) => sku));
      const products: ProductDto[] = [];
      for (const variant of variants)
        products.push(await this.creation.create(caller, { ...shared, ...variant, family }));
      return { family, products };
    });
  }
}
