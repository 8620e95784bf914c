import { isBlankCell, isNumberCell, type TableRow, textOfCell } from '../../../files/spreadsheets/index.js';
import type { Header } from '../columns/header.js';
import { quoted } from '../issues.js';
import { takeApart } from '../numbers.js';
import { TOTAL, wordIn } from '../vocabulary/words.js';
import type { SourceRow } from './source-row.js';

function isNumber(text: string): boolean {
  return /^[\d.,' ]+$/.test(takeApart(text).digits);
}

/**
 * Says why a row is no product, where it is one of those that people put between products. It takes only rows that
 * could not be read as a product anyway.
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
  const namesTotal = (text: string): boolean =>
    TOTAL.test(wordIn(text.split(/[\s(]/)[0] ?? '')) || TOTAL.test(wordIn(text));
  const isBareTotal = !('name' in cells) && TOTAL.test(wordIn(textOfCell(cells.sku))) && number === lastRow;
  if (!lacks('sku') && !lacks('name') && !lacks('price') && !isBareTotal) return undefined;
  if (header.layout.variants?.groupColumn || header.layout.variants?.kindColumn) return undefined;

  const filled = all.filter((cell) => !isBlankCell(cell));
  const [text, ...moreTexts] = filled
    .filter((cell) => !isNumberCell(cell) && !isNumber(textOfCell(cell)))
    .map(textOfCell);
  if (text === undefined) {
    const isSum = number === lastRow && lacks('sku') && lacks('name');
    return isSum ? 'The last row has only numbers, so it was taken for totals and left out.' : undefined;
  }
  if (moreTexts.length === 0 && namesTotal(text)) return `${quoted(text)} was taken for a row of totals, and left out.`;
  return filled.length === 1
    ? `${quoted(text)} stands alone in its row, so it was taken for a heading and left out.`
    : undefined;
}
