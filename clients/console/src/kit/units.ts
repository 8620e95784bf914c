import { formatNumber, NOTHING } from './format';

const changes = new Intl.NumberFormat(undefined, { signDisplay: 'exceptZero' });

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

export function costLabel(per: number, unit: string): string {
  return per === 1 ? 'Unit cost' : `Cost per ${formatUnits(per, unit)}`;
}
