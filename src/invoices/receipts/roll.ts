import { setImmediate as nextTurn } from 'node:timers/promises';
import { sumOf } from '../../common/money.js';
import { type BarcodeSymbol, drawSymbol } from '../../files/barcodes/index.js';
import type { Pdf } from '../../files/pdf/index.js';
import { type Cell, Typesetter } from '../pdf/cells.js';

const MM = 72 / 25.4;
/** A thermal head has 8 dots to the millimetre. */
const DOT = MM / 8;
const PAPER_WIDTH = 80 * MM;
/** The head covers the middle 72 mm. One more on each side allows for paper that runs askew. */
const MARGIN = 5 * MM;
/** Printer drivers end a page at 3,276 mm, and some PDF readers at 5,080 mm. */
const MAX_PAGE_HEIGHT = 3000 * MM;
const BARS = { module: 3 * DOT, height: 10 * MM };
const BLOCKS_PER_TURN = 20;

export const ROLL_WIDTH = PAPER_WIDTH - 2 * MARGIN;

interface Block {
  height: number;
  draw?: (y: number) => void;
}

/** Black on 80 mm paper. A page is as long as what it holds, so all is measured before any of it is drawn. */
export class Roll {
  private readonly blocks: Block[] = [];
  private readonly type: Typesetter;

  constructor(private readonly pdf: Pdf) {
    this.type = new Typesetter(pdf, { left: MARGIN, size: 9, lineGap: 1, color: 'black' });
  }

  row(cells: Cell[]): void {
    this.blocks.push({ height: this.type.heightOf(cells), draw: (y) => this.type.draw(cells, y) });
  }

  gap(height: number): void {
    this.blocks.push({ height });
  }

  rule(): void {
    this.blocks.push({ height: 10, draw: (y) => this.pdf.rect(MARGIN, y + 4, ROLL_WIDTH, 2 * DOT).fill('black') });
  }

  /** The bars begin and end on whole dots, so that those of one width print alike. */
  barcode(symbol: BarcodeSymbol): void {
    const x = Math.round((PAPER_WIDTH - symbol.width * BARS.module) / 2 / DOT) * DOT;
    this.blocks.push({
      height: BARS.height,
      draw: (y) => drawSymbol(this.pdf, symbol, x, y, BARS.module, BARS.height),
    });
  }

  async print(): Promise<void> {
    for (const blocks of this.pages()) {
      this.pdf.addPage({ size: [PAPER_WIDTH, sumOf(blocks, ({ height }) => height) + 2 * MARGIN], margin: 0 });
      let y = MARGIN;
      for (const [index, { height, draw }] of blocks.entries()) {
        draw?.(y);
        y += height;
        if ((index + 1) % BLOCKS_PER_TURN === 0) await nextTurn();
      }
    }
  }

  private *pages(): Generator<Block[]> {
    let page: Block[] = [];
    let height = 2 * MARGIN;
    for (const block of this.blocks) {
      if (height + block.height > MAX_PAGE_HEIGHT) {
        yield page;
        [page, height] = [[], 2 * MARGIN];
      }
      page.push(block);
      height += block.height;
    }
    yield page;
  }
}
