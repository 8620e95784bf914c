import { labelPer } from '../../kit';
import type { ProductValues } from './product-values';

type Measured = Pick<ProductValues, 'unit' | 'pricePer'>;

interface Measure extends Measured {
  label: string;
  /** What the price buys. */
  per?: string;
}

/** Quantities are whole numbers, so loose goods are counted in a small unit and priced by a large one. */
export const MEASURES: Measure[] = [
  { label: 'The piece', unit: 'each', pricePer: 1 },
  { label: 'Weight, per kg', unit: 'g', pricePer: 1000, per: 'kg' },
  { label: 'Weight, per 100 g', unit: 'g', pricePer: 100, per: '100 g' },
  { label: 'Weight, per lb', unit: 'oz', pricePer: 16, per: 'lb' },
  { label: 'Length, per metre', unit: 'cm', pricePer: 100, per: 'metre' },
  { label: 'Length, per yard', unit: 'in', pricePer: 36, per: 'yard' },
  { label: 'Volume, per litre', unit: 'ml', pricePer: 1000, per: 'litre' },
];

export function measureOf({ unit, pricePer }: Measured): Measure | undefined {
  return MEASURES.find((measure) => measure.unit === unit && measure.pricePer === pricePer);
}

/** Such as `Cost per kg`. */
export function amountLabel(label: string, measured: Measured): string {
  const per = measureOf(measured)?.per;
  return per ? `${label} per ${per}` : labelPer(label, Number(measured.pricePer) || 1);
}

/** Such as `Stock (g)`. */
export function quantityLabel(label: string, { unit }: Measured): string {
  return unit === 'each' || unit === '' ? label : `${label} (${unit})`;
}
