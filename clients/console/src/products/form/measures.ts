import { labelPer } from '../../kit';
import type { ProductValues } from './product-values';

type Measured = Pick<ProductValues, 'unit' | 'pricePer'>;

interface Measure extends Measured {
  label: string;
}

/** Quantities are whole numbers, so loose goods are counted in a small unit and priced by a large one. */
export const MEASURES: Measure[] = [
  { label: 'The piece', unit: 'each', pricePer: 1 },
  { label: 'Weight, per kg', unit: 'g', pricePer: 1000 },
  { label: 'Weight, per 100 g', unit: 'g', pricePer: 100 },
  { label: 'Weight, per lb', unit: 'oz', pricePer: 16 },
  { label: 'Length, per metre', unit: 'cm', pricePer: 100 },
  { label: 'Length, per yard', unit: 'in', pricePer: 36 },
  { label: 'Volume, per litre', unit: 'ml', pricePer: 1000 },
];

export function measureOf({ unit, pricePer }: Measured): Measure | undefined {
  return MEASURES.find((measure) => measure.unit === unit && measure.pricePer === pricePer);
}

/** Such as `Cost per kg`. */
export function amountLabel(label: string, { unit, pricePer }: Measured): string {
  return labelPer(label, Number(pricePer), unit || 'each');
}

/** Such as `Stock (g)`. */
export function quantityLabel(label: string, { unit }: Measured): string {
  return unit === 'each' || unit === '' ? label : `${label} (${unit})`;
}
