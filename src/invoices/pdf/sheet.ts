import type { Pdf } from '../../files/pdf/index.js';
import { type Cell, Typesetter } from './cells.js';

export const MARGINS = { top: 50, left: 50, right: 50, bottom: 62 };
export const GREY = '#5f6670';
const INK = '#16191d';

/** Rows of cells that flow down the pages. */
export class Sheet {
  readonly width: number;
  y = MARGINS.top;
  private readonly type: Typesetter;

  constructor(private readonly pdf: Pdf) {
    this.width = pdf.page.width - MARGINS.left - MARGINS.right;
    this.type = new Typesetter(pdf, { left: MARGINS.left, size: 9.5, lineGap: 2, color: INK });
  }

  heightOf(cells: Cell[]): number {
    return this.type.heightOf(cells);
  }

  /** @returns whether that took a new page */
  makeRoom(height: number): boolean {
    if (this.y === MARGINS.top || this.y + height <= this.pdf.page.height - MARGINS.bottom) return false;
    this.pdf.addPage();
    this.y = MARGINS.top;
    return true;
  }

  /** Draws the cells side by side where the sheet stands, and moves below them. */
  draw(cells: Cell[]): void {
    this.y = this.type.draw(cells, this.y);
  }

  row(cells: Cell[], gapBelow = 0): void {
    this.makeRoom(this.heightOf(cells));
    this.draw(cells);
    this.y += gapBelow;
  }

  /** Draws two blocks from the same height, and moves below both. Only the second may run on to another page. */
  sideBySide(first: () => void, second: () => void): void {
    const {
      y: top,
      pdf: { page },
    } = this;
    first();
    const firstEnd = this.y;
    this.y = top;
    second();
    if (this.pdf.page === page) this.y = Math.max(this.y, firstEnd);
  }

  rule({
    x = 0,
    width = this.width - x,
    isStrong = false,
  }: { x?: number; width?: number; isStrong?: boolean } = {}): void {
    this.pdf.moveTo(MARGINS.left + x, this.y).lineTo(MARGINS.left + x + width, this.y);
    this.pdf.lineWidth(isStrong ? 0.8 : 0.4).stroke(isStrong ? INK : '#cdd1d6');
  }

  /** Goes back over the pages, since only the last one tells how many there are. */
  footers(cellsOf: (page: number, pages: number) => Cell[]): void {
    const { count } = this.pdf.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.y = this.pdf.page.height - MARGINS.bottom + 20;
      this.draw(cellsOf(page + 1, count));
    }
  }
}
