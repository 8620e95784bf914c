import { DateTime } from 'luxon';
import type { Reading } from './field-registry.js';

export const DATE = /^[12]\d{3}-\d\d-\d\d$/;
export const DATE_TIME = /^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+ -]\d\d:?\d\d)?$/;
const FLAG_SPELLINGS = new Map<unknown, boolean>([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export function readFlag(value: unknown, { fromText }: Reading): unknown {
  return fromText ? (FLAG_SPELLINGS.get(value) ?? value) : value;
}

export function readNumber(value: unknown, { fromText }: Reading): unknown {
  return fromText && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

export function readMoment(value: unknown, { timeZone }: Reading, endOfDay: boolean): unknown {
  if (typeof value !== 'string' || !(DATE.test(value) || DATE_TIME.test(value))) return value;
  // An unescaped plus sign in a query arrives as a space.
  const moment = DateTime.fromISO(value.replace(' ', '+'), { zone: timeZone });
  return (endOfDay && DATE.test(value) ? moment.endOf('day') : moment).toJSDate();
}

/** Takes `a,b` as well as a repeated parameter. */
export function readList(value: unknown, { fromText }: Reading): unknown {
  return fromText && typeof value === 'string' ? value.split(',').map((item) => item.trim()) : value;
}

export function readCode(value: unknown): unknown {
  return typeof value === 'string' ? value.trim().toUpperCase() : value;
}
