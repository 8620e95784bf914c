const DAY_MS = 86_400_000;

/** The calendar date of a moment in the store's time zone, such as `2030-01-31`. */
export function dateIn(timeZone: string, moment: Date): string {
  return moment.toLocaleDateString('sv', { timeZone });
}

export function daysAgo(timeZone: string, days: number): string {
  return dateIn('UTC', new Date(Date.parse(dateIn(timeZone, new Date())) - days * DAY_MS));
}
