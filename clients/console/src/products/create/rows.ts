import type { FormErrors } from '@mantine/form';
import { checkQuantity } from '../../kit';
import { checkPrice } from '../form/product-values';
import { baseSkuOf, type Choice, type Entry, keyOf, type NewValues, type Origin, skuPart } from './new-values';

const MAX_VARIANTS = 250;
const BLANK: Entry = { isWanted: true, sku: '', price: null, cost: null, stock: '', serials: '', barcode: '' };

/** One product that the form may make. */
export interface Row {
  key: string;
  /** Such as `M, Blue`, and empty for a product without variants. */
  label: string;
  options: Record<string, string>;
  entry: Entry;
  sku: string;
  cost: number | null;
  quantity: number;
  serials: string[];
}

const filled = (choices: Choice[]): Choice[] => choices.filter(({ values }) => values.length > 0);
const countOf = (choices: Choice[]): number => choices.reduce((count, { values }) => count * values.length, 1);

function combinationsOf(choices: Choice[]): string[][] {
  if (countOf(choices) > MAX_VARIANTS) return [];
  return choices.reduce<string[][]>(
    (before, { values }) => before.flatMap((start) => values.map((value) => [...start, value])),
    [[]],
  );
}

/** When an option is added, what was typed before goes to its first value. */
function entryOf(entries: NewValues['entries'], choices: Choice[], values: string[]): Partial<Entry> | undefined {
  const inherits = values.length > 0 && values.at(-1) === choices[values.length - 1]?.values[0];
  return entries[keyOf(values)] ?? (inherits ? entryOf(entries, choices, values.slice(0, -1)) : undefined);
}

/** A product without options takes the first value of each when it gets variants. */
export function optionsOfOrigin({ product }: Origin, { choices }: NewValues): Record<string, string> {
  if (Object.keys(product.options).length > 0) return product.options;
  return Object.fromEntries(filled(choices).map(({ name, values: [first = ''] }) => [name.trim(), first]));
}

/** A row for each combination that does not exist yet. */
export function rowsOf(form: NewValues, origin?: Origin): Row[] {
  const choices = filled(form.choices);
  const names = choices.map(({ name }) => name.trim());
  const known = origin ? [optionsOfOrigin(origin, form), ...origin.variants.map(({ options }) => options)] : [];
  const existing = known.map((options) => names.map((name) => options[name] ?? ''));
  const existingKeys = new Set(existing.map(keyOf));

  function rowOf(values: string[]): Row {
    // A combination of old values that is missing was left out on purpose.
    const isWanted = !origin || values.some((value, at) => existing.every((other) => other[at] !== value));
    const entry = { ...BLANK, isWanted, ...entryOf(form.entries, choices, values) };
    const serials = form.tracking === 'serials' ? (entry.serials.match(/\S(.*\S)?/g) ?? []) : [];
    const isCounted = form.tracking === 'units' || form.tracking === 'lots';
    return {
      key: keyOf(values),
      label: values.join(', '),
      options: Object.fromEntries(values.map((value, at) => [names[at] ?? '', value])),
      entry,
      sku: entry.sku.trim() || [baseSkuOf(form), ...values.map(skuPart)].join('-'),
      cost: entry.cost ?? form.cost,
      quantity: isCounted ? Number(entry.stock) : serials.length,
      serials,
    };
  }

  return combinationsOf(choices)
    .filter((values) => !existingKeys.has(keyOf(values)))
    .map(rowOf);
}

export const wanted = (rows: Row[]): Row[] => rows.filter(({ entry }) => entry.isWanted);

export const withoutCost = (rows: Row[]): Row[] => wanted(rows).filter(({ quantity, cost }) => quantity > 0 && !cost);

/** Where the form keeps the error of a row's field. */
export const errorKey = ({ key }: Row, field: keyof Entry): string => `${key} ${field}`;

function checkChoices({ choices }: NewValues, rows: Row[]): string | null {
  const count = countOf(filled(choices));
  if (count > MAX_VARIANTS) return `These make ${count} variants, and at most ${MAX_VARIANTS} can be added at once`;
  if (filled(choices).length < choices.length) return 'Give each option a value, or remove it';
  if (new Set(choices.map(({ name }) => name.trim())).size < choices.length) return 'Two options have the same name';
  return wanted(rows).length === 0 ? 'There is no variant to add. Type a new value, or tick a variant' : null;
}

export function checkValues(form: NewValues, origin?: Origin): FormErrors {
  const rows = rowsOf(form, origin);
  const stocked = wanted(rows).filter(({ quantity }) => quantity !== 0);
  return {
    price: checkPrice(form.price),
    choices: checkChoices(form, rows),
    acceptsNoCost: withoutCost(rows).length > 0 && !form.acceptsNoCost ? 'Type a cost, or tick this' : null,
    ...Object.fromEntries(stocked.map((row) => [errorKey(row, 'stock'), checkQuantity(row.quantity)])),
  };
}
