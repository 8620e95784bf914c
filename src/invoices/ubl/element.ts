import { create } from 'xmlbuilder';
import { minorUnitDigits, toMajorUnits } from '../../common/money.js';

/** Children by name, in the schema's order. `@name` is an attribute, and `#text` the text beside attributes. */
export interface Element {
  [name: string]: Element | Element[] | string | string[] | number | null | undefined;
}

/** What XML 1.0 cannot hold, and other control characters. */
const UNWRITABLE = /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu;

/** Text that can be written, or nothing if it is blank. */
export function textOf(text: string | null | undefined): string | undefined {
  return text?.replace(UNWRITABLE, ' ').trim() || undefined;
}

/** The standard allows two decimals at most. A finer amount is refused before it comes here. */
export function amountOf(minorUnits: number, currency: string): Element {
  const text = toMajorUnits(minorUnits, currency);
  return { '@currencyID': currency, '#text': text.slice(0, text.length - Math.max(0, minorUnitDigits(currency) - 2)) };
}

/** Receivers refuse empty elements. */
function pruned(value: Element[string]): unknown {
  if (typeof value === 'string') return textOf(value);
  if (typeof value !== 'object' || value === null) return value ?? undefined;
  if (Array.isArray(value)) {
    const items = value.map(pruned).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  const children = Object.entries(value)
    .map(([name, child]) => [name, pruned(child)])
    .filter(([, child]) => child !== undefined);
  return children.length > 0 ? Object.fromEntries(children) : undefined;
}

export function xmlOf(root: Element): string {
  return `${create(pruned(root) as Record<string, object>, { encoding: 'UTF-8' }).end({ pretty: true })}\n`;
}
