import { drawText, heightOfText, type Pdf } from '../../files/pdf/index.js';

export const MARGINS = { top: 50, left: 50, right: 50, bottom: 62 };
export const GREY = '#5f6670';
const INK = '#16191d';
const FONT_SIZE = 9.5;
/** A text is cut short beyond this height, so that every row fits on a page. */
const MAX_TEXT_HEIGHT = 480;

export interface Text {
  text: string;
  size?: number;
  isBold?: boolean;
  color?: string;
  /** It shrinks to fit one line, as a number must, where other text wraps. */
  isFigure?: boolean;
}

/** Texts below one another. `x` counts from the left margin. */
export interface Cell {
  x: number;
  width: number;
  align?: 'left' | 'right';
  texts: Text[];
}

/** Rows of cells that flow down the pages. */
export class Sheet {
  readonly width: number;
  y = MARGINS.top;

  constructor(private readonly pdf: Pdf) {
    this.width = pdf.page.width - MARGINS.left - MARGINS.right;
  }

  heightOf(cells: Cell[]): number {
    return Math.max(0, ...cells.map((cell) => cell.texts.reduce((sum, text) => sum + this.set(text, cell), 0)));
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
    const ends = cells.map((cell) => cell.texts.reduce((y, text) => y + this.set(text, cell, y), this.y));
    this.y = Math.max(this.y, ...ends);
  }

  row(cells: Cell[], gapBelow = 0): void {
    this.makeRoom(this.heightOf(cells));
    this.draw(cells);
    this.y += gapBelow;
  }

  rule({ x = 0, isStrong = false } = {}): void {
    this.pdf.moveTo(MARGINS.left + x, this.y).lineTo(MARGINS.left + this.width, this.y);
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

  /** All text goes through here. It gives the text's height, and draws it if `y` is given. */
  private set({ text, size = FONT_SIZE, isBold, color = INK, isFigure }: Text, cell: Cell, y?: number): number {
    const { x, width, align } = cell;
    const box = { width, align, size, isBold, lineGap: 2, maxHeight: MAX_TEXT_HEIGHT, shrinks: isFigure };
    if (y !== undefined) drawText(this.pdf.fillColor(color), text, { ...box, x: MARGINS.left + x, y });
    return heightOfText(this.pdf, text, box);
  }
}
