import { NOTHING } from '../../kit';

const changes = new Intl.NumberFormat(undefined, { signDisplay: 'exceptZero' });

export function formatChange(change: number | null): string {
  return change === null ? NOTHING : changes.format(change);
}
