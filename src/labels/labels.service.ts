import { Injectable, type StreamableFile } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { SlowReads, sql } from '../common/database/index.js';
import { NotFoundError, ValidationError } from '../common/errors/index.js';
import { toMajorUnits } from '../common/money.js';
import { Downloads } from '../files/downloads/index.js';
import type { Label } from './label.js';
import { type LabelsQuery, MAX_LABELS } from './labels.dto.js';
import { labelsPerSheet, sheetOf } from './sheets.js';

interface LabelledProduct extends Pick<Label, 'name' | 'sku' | 'barcode'> {
  id: string;
  displayName: string;
  price: number;
  pricePer: number;
  unit: string;
}

const PRODUCTS = sql<{ ids: string[] }, LabelledProduct>(`
  SELECT id, name, display_name, sku, barcode, price, price_per, unit
  FROM products WHERE id = ANY ($ids) AND deleted_at IS NULL`);

const ROLL_FIELDS = ['width_mm', 'height_mm', 'dpi'] as const;

const LARGER_UNITS = new Map([
  ['1000 g', 'kg'],
  ['1000 ml', 'l'],
  ['1000 mm', 'm'],
]);

/** Such as `12.90 EUR / kg`. */
function priceOf({ price, pricePer, unit }: LabelledProduct, currency: string): string {
  const amount = `${toMajorUnits(price, currency)} ${currency}`;
  if (pricePer === 1) return amount;
  const units = unit === 'each' ? String(pricePer) : `${pricePer} ${unit}`;
  return `${amount} / ${LARGER_UNITS.get(units) ?? units}`;
}

@Injectable()
export class LabelsService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly downloads: Downloads,
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError, NotFoundError */
  async print(query: LabelsQuery): Promise<StreamableFile> {
    const { product_ids: ids, copies, paper, skip } = query;
    const field = ROLL_FIELDS.find((name) => query[name] !== undefined);
    if (field && paper !== 'roll') throw new ValidationError({ field, message: `${field} needs paper=roll` });
    const sheet = sheetOf(paper, { widthMm: query.width_mm, heightMm: query.height_mm, dpi: query.dpi });
    if (skip >= labelsPerSheet(sheet))
      throw new ValidationError({ field: 'skip', message: `skip must be below ${labelsPerSheet(sheet)} on ${paper}` });
    if (ids.length * copies > MAX_LABELS)
      throw new ValidationError({ field: 'copies', message: `copies times products must be at most ${MAX_LABELS}` });
    const labels = await this.labelsOf(ids);
    const { paintersOf, writeSheets } = await import('./sheet-writer.js');
    return this.downloads.file('pdf', 'labels', writeSheets(await paintersOf(labels, sheet), { sheet, copies, skip }));
  }

  private async labelsOf(ids: string[]): Promise<Label[]> {
    const { currency } = this.store;
    const products = new Map((await this.slowReads.query(PRODUCTS, { ids })).map((product) => [product.id, product]));
    return ids.map((id) => {
      const product = products.get(id);
      if (!product) throw new NotFoundError(`The product ${id}`, 'product_ids');
      const { name, displayName, sku, barcode } = product;
      return { name, options: displayName.slice(name.length), sku, barcode, price: priceOf(product, currency) };
    });
  }
}
