import { isNumberCell } from '../../../files/spreadsheets/index.js';
import { keyOfHeader } from '../fields.js';
import { type Issues, quoted } from '../issues.js';
import { canMean, takeApart } from '../numbers.js';
import { CURRENCY_HEADER, TELLING_WORDS } from '../vocabulary/headers.js';
import { NO, STATUS_WORDS, wordIn, YES } from '../vocabulary/words.js';
import { gramsPerUnit, isSpelling, type Shop } from './choice.js';
import type { Column } from './column.js';
import type { Header } from './header.js';
import { statusNamed } from './status.js';

const USE_MAPPING = 'A mapping reads it, or with null ends this warning.';

function looksLikeMoney(column: Column): boolean {
  return (
    column.mostly(
      (text, cell) => Boolean(isNumberCell(cell) ? cell.currencySign : takeApart(text).currencySign) && /\d/.test(text),
    ) && column.looksNumeric
  );
}

function looksLikeStatus(column: Column, header: Header): boolean {
  return (
    column.mostly((text) => statusNamed(wordIn(text)) !== undefined) ||
    column.holdsSome(STATUS_WORDS.draft, STATUS_WORDS.discontinued) ||
    (!header.has('status') && column.holdsOnly(YES, NO) && !column.looksNumeric)
  );
}

function namesOtherCurrency(column: Column, { currency }: Shop): boolean {
  return CURRENCY_HEADER.test(column.key) && column.some((text) => !canMean(text, currency));
}

/** What a column that is not read seems to hold, if that is something that matters. */
function suspicionOf(column: Column, header: Header): string | undefined {
  const byName = Object.entries(TELLING_WORDS).find(([, words]) => words.test(column.key))?.[0];
  if (!byName && header.places.idOf(column.name) && column.looksWhole) return 'stock';
  if (byName || header.layout.name !== 'generic') return byName;
  if (column.mostly((text) => /^(\d{8}|\d{12,14})$/.test(text))) return 'a barcode';
  if (looksLikeMoney(column) || (!header.has('price') && column.mostly((text) => /^\d+[.,]\d\d?$/.test(text))))
    return 'a price or a cost';
  if (looksLikeStatus(column, header)) return 'a status';
  if (column.mostly((text) => header.places.idOf(text) !== undefined)) return 'a location';
  return !header.has('stock') && column.looksWhole && !/(id|no|nr|pos)$/.test(column.key) ? 'stock' : undefined;
}

function whyUnread(column: Column, header: Header, shop: Shop): string | undefined {
  if (namesOtherCurrency(column, shop))
    return `Not read. It names another currency, but all amounts were read as ${shop.currency}, without conversion.`;
  const place = header.unplaced.find((each) => each.column === column)?.place;
  if (place) return `Not read, as the shop has no location ${quoted(place)}. Create it and import the file again.`;
  const rival = header.rivals.find((each) => each.column === column);
  if (rival && header.has(rival.field) && header.layout.name === 'generic')
    return `Ignored, as ${quoted(header.nameOf(rival.field) ?? '')} was read as ${rival.field}. A mapping changes that.`;
  if (isSpelling(column.base, 'weightGrams', header.layout) && !gramsPerUnit(column, header.layout))
    return 'Not read, as it names no unit. Write the header as "Weight (kg)".';
  const suspicion = header.layout.quiet?.test(column.key) ? undefined : suspicionOf(column, header);
  return suspicion && `Not read, although it looks like ${suspicion}. ${USE_MAPPING}`;
}

/** What the header of an amount says that the shop does not go by. */
function doubtsOn({ terms }: Column, isPrice: boolean, header: Header, shop: Shop): (string | false | undefined)[] {
  const { currencySign: sign, includesTax, unit, rest } = terms;
  return [
    sign &&
      !canMean(sign, shop.currency) &&
      `Amounts marked ${quoted(sign)} were read as ${shop.currency}, without conversion.`,
    isPrice &&
      includesTax === !shop.pricesIncludeTax &&
      `These prices are ${includesTax ? 'with' : 'without'} tax, but the store's are ${includesTax ? 'without' : 'with'} it. They were not converted.`,
    unit && `The amounts are for the unit ${quoted(unit)}. Check that the products are counted in it.`,
    rest &&
      header.layout.name === 'generic' &&
      `Read as the ${isPrice ? 'price' : 'cost'} of each product, whatever ${quoted(rest)} means.`,
  ];
}

/**
 * Says by name what was assumed about a column, and which of those that may matter were not read.
 *
 * @param isFilled whether a column has any cell in the whole file
 */
export function remarkOnColumns(
  header: Header,
  shop: Shop,
  isFilled: (column: Column) => boolean,
  warnings: Issues,
): void {
  const warn = (column: Column | undefined, message: string | false | undefined): void => {
    if (column && message) warnings.add(header.row, column.name, message);
  };
  // An empty column is named too where it was passed over for another, which may hold something else.
  const rivals = new Set(header.layout.name === 'generic' ? header.rivals.map(({ column }) => column) : []);
  for (const column of header.all)
    if (column.mapped === undefined && header.useOf(column) === null && (isFilled(column) || rivals.has(column)))
      warn(column, whyUnread(column, header, shop));
  for (const field of ['price', 'unitCost'] as const) {
    const column = header.columnOf(field);
    if (column) for (const doubt of doubtsOn(column, field === 'price', header, shop)) warn(column, doubt);
  }
  for (const field of ['sku', 'barcode'] as const) {
    const column = header.columnOf(field);
    const rest = column?.mapped ? undefined : column?.terms.rest;
    if (rest && !isSpelling(keyOfHeader(rest), field, header.layout))
      warn(column, `Read as the ${field} of each product, whatever ${quoted(rest)} means.`);
  }
  for (const { column, place, locationId } of header.stock) {
    warn(
      column,
      place &&
        !locationId &&
        `The shop has no location ${quoted(place)}, so this was counted at the import's location.`,
    );
    warn(
      column,
      column.terms.unit && `The counts are in ${quoted(column.terms.unit)}. Check that the products are counted in it.`,
    );
  }
  if (header.has('price') && !header.has('name'))
    warn(header.columnOf('description'), 'No column holds the name, so new products are named by their description.');
}
