import { sumOf } from '../../common/money.js';
import { drawText, heightOfText, type Pdf, type TextBox } from '../../files/pdf/index.js';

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
  align?: TextBox['align'];
  texts: Text[];
}

/** Sets rows of cells in one style, which a text may overrule. */
export class Typesetter {
  constructor(
    private readonly pdf: Pdf,
    private readonly style: { left: number; size: number; lineGap: number; color: string },
  ) {}

  heightOf(cells: Cell[]): number {
    const heightOfCell = (cell: Cell): number =>
      sumOf(cell.texts, (text) => heightOfText(this.pdf, text.text, this.boxOf(text, cell)));
    return Math.max(0, ...cells.map(heightOfCell));
  }

  /** @returns where the longest cell ends */
  draw(cells: Cell[], top: number): number {
    return Math.max(top, ...cells.map((cell) => cell.texts.reduce((y, text) => y + this.drawOne(text, cell, y), top)));
  }

  /** @returns the text's height */
  private drawOne(text: Text, cell: Cell, y: number): number {
    const box = this.boxOf(text, cell);
    drawText(this.pdf.fillColor(text.color ?? this.style.color), text.text, { ...box, x: this.style.left + cell.x, y });
    return heightOfText(this.pdf, text.text, box);
  }

  private boxOf({ size = this.style.size, isBold, isFigure }: Text, { width, align }: Cell): TextBox {
    return { width, align, size, isBold, lineGap: this.style.lineGap, maxHeight: MAX_TEXT_HEIGHT, shrinks: isFigure };
  }
}
