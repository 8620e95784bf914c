import { type Cell, isBlankCell, isNumberCell, MAX_COLUMNS, textOfCell, UnreadableFileError } from './table.js';
import type { WorkbookArchive } from './workbook-archive.js';

const MAX_MERGES = 500_000;
const MERGE = /<(?:\w{1,30}:)?mergeCell\s[^<>]{0,99}?ref\s*=\s*["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;
const LONGEST_MERGE_TAG = 200;

/** Rows count from 1 and columns from 0, and both ends belong to it. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/\d+$/, '')) column = column * 26 + parseInt(letter, 36) - 9;
  return column - 1;
}

/**
 * A sheet's merges, from the top. They are listed after its rows, so this searches the bytes: parsing the XML of all
 * rows once more would take many times as long.
 */
export async function readMerges(archive: WorkbookArchive, path: string): Promise<Merge[]> {
  const merges: Merge[] = [];
  let rest = '';
  for await (const chunk of archive.bytesOf(path)) {
    const text = rest + chunk.toString('latin1');
    let end = 0;
    for (const match of text.includes('mergeCell') ? text.matchAll(MERGE) : []) {
      const [tag, left = '', top, right = '', bottom] = match;
      merges.push({ top: Number(top), bottom: Number(bottom), left: columnOf(left), right: columnOf(right) });
      end = match.index + tag.length;
    }
    if (merges.length > MAX_MERGES)
      throw new UnreadableFileError('The sheet has more than 500,000 merged ranges. Split it, or unmerge its cells.');
    rest = text.slice(Math.max(end, text.length - LONGEST_MERGE_TAG));
  }
  return merges.filter(({ left, right }) => left < MAX_COLUMNS && left <= right).sort((a, b) => a.top - b.top);
}

/** Some programs copy the value into each covered cell, and some keep what stood there before the merge. */
function hidesOtherValue(covered: Cell | undefined, shown: Cell): boolean {
  if (isBlankCell(covered)) return false;
  if (isNumberCell(covered) && isNumberCell(shown)) return covered.number !== shown.number;
  return textOfCell(covered) !== textOfCell(shown);
}

/** Gives each row of a merge its value, in the first column. It serves one reading of a sheet, from the top. */
export class MergedCells {
  private next = 0;
  private open: (Merge & { value: Cell })[] = [];

  constructor(private readonly merges: Merge[]) {}

  fill(row: number, cells: Cell[]): void {
    this.advanceTo(row, cells);
    for (const { left, right, value } of this.open) {
      while (cells.length <= left) cells.push('');
      for (let column = left; column <= right && column < cells.length; column++) {
        if (hidesOtherValue(cells[column], value)) {
          const problem = 'is hidden under a merged cell that shows something else; unmerge the cells';
          cells[column] = { text: textOfCell(cells[column]), problem };
        } else cells[column] = column === left ? value : '';
      }
    }
  }

  private advanceTo(row: number, cells: Cell[]): void {
    for (let merge = this.merges[this.next]; merge && merge.top <= row; merge = this.merges[++this.next])
      this.open.push({ ...merge, value: (merge.top === row && cells[merge.left]) || '' });
    if (this.open.length === 0) return;
    this.open = this.open.filter(({ bottom }) => bottom >= row).sort((a, b) => a.left - b.left);
    if (this.open.some(({ left }, index) => left <= (this.open[index - 1]?.right ?? -1)))
      throw new UnreadableFileError('The row has merged cells that overlap. Unmerge them.', row);
  }
}
