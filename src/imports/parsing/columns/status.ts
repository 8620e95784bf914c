import { type Cell, isBlankCell, textOfCell } from '../../../files/spreadsheets/index.js';
import type { ProductStatus } from '../../../products/index.js';
import type { Layout } from '../layouts/layout.js';
import { OFF_SALE_HEADERS } from '../vocabulary/headers.js';
import { NO, STATUS_WORDS, STOCK_STATES, TICK, wordIn, YES } from '../vocabulary/words.js';
import type { Column } from './column.js';

/** From the furthest off sale to on sale. */
const STATUSES = ['discontinued', 'draft', 'active'] as const;

const OFF_SALE = new Map(
  (['discontinued', 'draft'] as const).flatMap((status) =>
    OFF_SALE_HEADERS[status].split(/\s+/).map((key) => [key, status] as const),
  ),
);

/** What a yes means under a header such as `Archived`. */
export function offSaleStatusOf({ base }: Column): ProductStatus | undefined {
  return OFF_SALE.get(base);
}

export function statusNamed(word: string): ProductStatus | undefined {
  return STATUSES.find((status) => STATUS_WORDS[status].test(word));
}

export function holdsStatuses(column: Column): boolean {
  return column.holdsOnly(YES, NO, ...Object.values(STATUS_WORDS));
}

/** The status that a cell stands for under its header. A cell that stands for none comes back as it is. */
export function statusIn(cell: Cell, column: Column, layout: Layout): Cell {
  const [written, { legend }] = [wordIn(textOfCell(cell)), column.terms];
  const word = legend && /^\d$/.test(written) ? (legend.get(written) ?? '') : written;
  const ofYes = offSaleStatusOf(column);
  // Such a column may say when it happened.
  if (ofYes && /^[1-9]\d{3}-\d\d-\d\d|^\d\d?[./]\d\d?[./]\d\d/.test(word)) return ofYes;
  const own = Object.entries(layout.statusWords ?? {}).find(([known]) => known === word)?.[1];
  // Access writes -1 for yes, and WooCommerce for a draft.
  if (word === '-1' && (ofYes || column.base === 'published')) return ofYes ?? 'draft';
  if (YES.test(word)) return ofYes ?? 'active';
  if (NO.test(word)) return ofYes ? 'active' : 'draft';
  if (STOCK_STATES.some((words) => words.test(word))) return '';
  return own ?? statusNamed(word) ?? cell;
}

/** Whether a blank cell under `Active` means no, as it does among ticks. */
export function isTicked(column: Column, layout: Layout): boolean {
  return !offSaleStatusOf(column) && column.holdsOnly(TICK, layout.tick ?? TICK);
}

/** Where several cells speak of a product, the one that keeps it off sale wins, and one that is not understood before all. */
export function strictestOf(cells: (Cell | undefined)[]): Cell {
  const rank = (cell: Cell): number => STATUSES.indexOf(cell as ProductStatus);
  const filled = cells.filter((cell): cell is Cell => !isBlankCell(cell));
  return filled.sort((a, b) => rank(a) - rank(b))[0] ?? '';
}
