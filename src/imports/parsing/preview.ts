import { type Cell, textOfCell } from '../../files/spreadsheets/index.js';
import type { Column } from './columns/column.js';
import { shorten } from './issues.js';

export const PREVIEW_ROWS = 10;
const PREVIEW_CELL_LENGTH = 200;

/** A row as a report shows it, with one short text for each column. */
export function previewOf(cells: Cell[], columns: Column[]): string[] {
  return columns.map(({ index }) => shorten(textOfCell(cells[index]), PREVIEW_CELL_LENGTH));
}
