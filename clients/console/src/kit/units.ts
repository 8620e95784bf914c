import { formatNumber, NOTHING } from './format';

const changes = new Intl.NumberFormat(undefined, { signDisplay: 'exceptZero' });
const LARGER_UNITS: Record<string, string> = {
  '1000 g': 'kg',
  '16 oz': 'lb',
  '100 cm': 'metre',
  '36 in': 'yard',
  '1000 ml': 'litre',
};

/** What follows a quantity, such as ` g`. Things that are simply counted need nothing. */
export function suffixOf(unit: string): string {
  return unit === 'each' ? '' : ` ${unit}`;
}

export function formatUnits(quantity: number | null | undefined, unit: string): string {
  return quantity === null || quantity === undefined ? NOTHING : formatNumber(quantity) + suffixOf(unit);
}

export function formatChange(change: number | null, unit: string): string {
  return change === null ? NOTHING : changes.format(change) + suffixOf(unit);
}

/** What a price buys, such as `kg` or `100 g`. */
export function formatPer(per: number, unit: string): string {
  return LARGER_UNITS[`${per} ${unit}`] ?? formatUnits(per, unit);
}

/** The label of an input for a price or cost, such as `Price per kg`. */
export function labelPer(label: string, per: number, unit: string): string {
  return per > 1 ? `${label} per ${formatPer(per, unit)}` : label;
}

export function costLabel(per: number, unit: string): string {
  return per === 1 ? 'Unit cost' : labelPer('Cost', per, unit);
}

export function describeUnits(quantity: number, { name, unit }: { name: string; unit: string }): string {
  return `${formatUnits(quantity, unit)} ${unit === 'each' ? '×' : 'of'} ${name}`;
}

/** Such goods have no natural single unit, so a plain scan cannot say how much there is. */
export function isMeasured({ unit, pricePer }: { unit: string; pricePer: number }): boolean {
  return unit !== 'each' && pricePer > 1;
}
