import { isBlankCell, isNumberCell, type TableRow, textOfCell } from '../../../files/spreadsheets/index.js';
import type { Header } from '../columns/header.js';
import { quoted } from '../issues.js';
import { takeApart } from '../numbers.js';
import { TOTAL, wordIn } from '../vocabulary/words.js';
import type { SourceRow } from './source-row.js';

function isNumber(text: string): boolean {
  return /^[\d.,' ]+$/.test(takeApart(text).digits);
}

function isTotal(text = ''): boolean {
  return TOTAL.test(wordIn(text));
}

function totalsIn(label: string): string {
  return `${quoted(label)} was taken for a row of totals, and left out.`;
}

/**
 * Says why a row is no product, where it is one of those that people put between products.
 *
 * @param lastRow the number of the file's last row
 */
export function clutterIn(
  { cells: all }: TableRow,
  { number, cells }: SourceRow,
  header: Header,
  lastRow: number,
): string | undefined {
  if (header.isRepeatedBy(all)) return 'This row repeats the header, and was left out.';
  const lacks = (field: 'sku' | 'name' | 'price'): boolean => field in cells && isBlankCell(cells[field]);
  if (all.every((cell) => /^([-=_*]{2,})?$/.test(textOfCell(cell))))
    return 'This row only draws a line, and was left out.';
  // Under the names, a row of totals may count the products.
  if (isTotal(textOfCell(cells.sku)) && (!('name' in cells) || /^\d+( \p{L}+)?$/u.test(textOfCell(cells.name))))
    return totalsIn(textOfCell(cells.sku));
  if (!lacks('sku') && !lacks('name') && !lacks('price')) return undefined;
  // Where an article has several rows, it is usual for one to have blank cells.
  if (header.layout.variants?.groupColumn || header.layout.variants?.kindColumn)
    return number === lastRow && isTotal(textOfCell(all[0])) && lacks('sku') ? totalsIn(textOfCell(all[0])) : undefined;

  const filled = all.filter((cell) => !isBlankCell(cell));
  const [text, ...moreTexts] = filled
    .filter((cell) => !isNumberCell(cell) && !isNumber(textOfCell(cell)))
    .map(textOfCell);
  if (text === undefined) {
    const isSum = number === lastRow && lacks('sku') && lacks('name');
    return isSum ? 'The last row has only numbers, so it was taken for totals and left out.' : undefined;
  }
  const words = text.split(/[\s(]/);
  // A product's name may end in `Total`, but then its row has a price.
  const labels = [text, words[0], lacks('name') || lacks('price') ? words.at(-1) : undefined];
  if (moreTexts.length === 0 && labels.some(isTotal)) return totalsIn(text);
  return filled.length === 1
    ? `${quoted(text)} stands alone in its row, so it was taken for a heading and left out.`
    : undefined;
}
