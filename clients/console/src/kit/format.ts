/** Everything here follows the browser's locale. */
const numbers = new Intl.NumberFormat();
const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
const shortDates = new Intl.DateTimeFormat(undefined, { day: 'numeric', month: 'short', timeZone: 'UTC' });
const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const NOTHING = '–';

export function formatNumber(value: number | null | undefined): string {
  return value === null || value === undefined ? NOTHING : numbers.format(value);
}

/** For a calendar date such as `2030-01-31`, which is the same in every time zone. */
export function formatDate(date: string | null | undefined, { short = false } = {}): string {
  return date ? (short ? shortDates : dates).format(new Date(date.slice(0, 10))) : NOTHING;
}

export function formatTime(moment: string | null | undefined): string {
  return moment ? times.format(new Date(moment)) : NOTHING;
}

/** `partially_fulfilled` becomes `Partially fulfilled`. */
export function humanise(code: string): string {
  const words = code.replace(/[_-]/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
