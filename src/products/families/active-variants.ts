import { Injectable } from '@nestjs/common';
import { Database } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { imageRef, type ImageRefDto } from '../images/images.dto.js';
import { optionsInOrder } from '../options.js';
import type { Product } from '../product.entity.js';
import { ACTIVE_VARIANTS, type VariantRow } from './families.queries.js';

type Member = Pick<Product, 'family'>;

export type ActiveVariant = Omit<VariantRow, 'optionOrder' | 'image'> & { image: ImageRefDto | null };

function toVariant({ optionOrder, options, image, ...row }: VariantRow): ActiveVariant {
  return { ...row, options: optionsInOrder({ options, optionOrder }), image: image && imageRef(row.id, image) };
}

/** Reads what a buyer can choose from in a family. */
@Injectable()
export class ActiveVariants {
  constructor(private readonly db: Database) {}

  /** @returns a look-up for each of these products, which finds nothing for one without a family */
  async of(products: Member[]): Promise<(product: Member) => ActiveVariant[]> {
    const families = [...new Set(products.flatMap(({ family }) => family ?? []))];
    const rows = families.length > 0 ? await this.db.query(ACTIVE_VARIANTS, { families }) : [];
    const byFamily = groupBy<ActiveVariant, string | null>(rows.map(toVariant), ({ family }) => family);
    return ({ family }) => byFamily.get(family) ?? [];
  }
}
