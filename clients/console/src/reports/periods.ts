/** Calendar dates in the shop's time zone. Both belong to the period. */
export interface Period {
  from: string;
  to: string;
}

/** A month or a day beyond its range rolls over, so day 0 is the last of the month before. */
function dateOf(year: number, month: number, day: number): string {
  return new Date(Date.UTC(year, month - 1, day)).toISOString().slice(0, 10);
}

function partsOf(date: string): [year: number, month: number, day: number] {
  return [Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10))];
}

export function lastDays(today: string, count: number): Period {
  const [year, month, day] = partsOf(today);
  return { from: dateOf(year, month, day - count + 1), to: today };
}

/** A month, a quarter or a year, `back` of them before the present one, which ends today. */
export function calendarSpan(today: string, months: 1 | 3 | 12, back: number): Period {
  const [year, month] = partsOf(today);
  const first = month - ((month - 1) % months) - back * months;
  return { from: dateOf(year, first, 1), to: back === 0 ? today : dateOf(year, first + months, 0) };
}

function yesterday(today: string): Period {
  const { from } = lastDays(today, 2);
  return { from, to: from };
}

export const PRESETS = {
  today: (today) => lastDays(today, 1),
  yesterday,
  'last-7-days': (today) => lastDays(today, 7),
  'last-30-days': (today) => lastDays(today, 30),
  'this-month': (today) => calendarSpan(today, 1, 0),
  'last-month': (today) => calendarSpan(today, 1, 1),
  'this-quarter': (today) => calendarSpan(today, 3, 0),
  'last-quarter': (today) => calendarSpan(today, 3, 1),
  'this-year': (today) => calendarSpan(today, 12, 0),
  'last-year': (today) => calendarSpan(today, 12, 1),
} satisfies Record<string, (today: string) => Period>;

export type Preset = keyof typeof PRESETS;

/** A year that is half typed, such as 0020, makes no period. */
export function isPeriod({ from, to }: Period): boolean {
  return [from, to].every((date) => /^2\d{3}-\d\d-\d\d$/.test(date) && !Number.isNaN(Date.parse(date))) && from <= to;
}
