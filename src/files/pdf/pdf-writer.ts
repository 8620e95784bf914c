import { setImmediate as nextTurn } from 'node:timers/promises';
import { DateTime } from 'luxon';
import { toMajorUnits } from '../../common/money.js';
import { type StoreConventions, type Table, type TableColumn, widthOf } from '../spreadsheets/index.js';
import { forgetWordLayouts, openPdf, type Pdf } from './pdf.js';
import { drawText, heightOfText, type TextBox } from './text.js';

const MARGINS = { top: 40, left: 40, right: 40, bottom: 52 };
const FONT_SIZE = 9;
const LINE_HEIGHT = 11;
const PADDING = 3;
/** A cell is cut short beyond this, so that every row fits on a page. */
const MAX_CELL_HEIGHT = 36 * LINE_HEIGHT;
const PORTRAIT_CHARACTERS = 110;
const TOTAL_WIDTH = 130;
const ROWS_PER_TURN = 10;
const WORDS = { size: FONT_SIZE, maxHeight: MAX_CELL_HEIGHT };
const FIGURE = { size: FONT_SIZE, align: 'right', shrinks: true } as const;

interface Cell {
  text: string;
  box: TextBox & { x: number };
}

function amountOf(minorUnits: number, currency: string): string {
  // A narrow space groups thousands, because a comma or a point would be misread in half the world.
  return toMajorUnits(minorUnits, currency).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u202f'));
}

function textOf<Row>(column: TableColumn<Row>, row: Row, { currency, timeZone }: StoreConventions): string {
  const value = column.value(row) ?? '';
  if (value instanceof Date) return DateTime.fromJSDate(value, { zone: timeZone }).toFormat('yyyy-MM-dd HH:mm');
  if (typeof value === 'string') return value;
  if (column.type === 'money') return amountOf(value, currency);
  return column.type === 'decimal' ? value.toFixed(2) : String(value);
}

class TableLayout<Row> {
  private readonly width: number;
  private readonly columns: { column: TableColumn<Row>; box: Cell['box'] }[];
  private pageNumber = 0;

  constructor(
    private readonly pdf: Pdf,
    private readonly table: Table<Row>,
    private readonly store: StoreConventions,
  ) {
    pdf.on('pageAdded', () => this.footer()).addPage();
    this.width = this.pageWidth;
    const scale = this.width / charactersAcross(table);
    let edge = MARGINS.left;
    this.columns = table.columns.map((column) => {
      const x = edge + PADDING;
      edge += widthOf(column) * scale;
      const style = ['text', 'time'].includes(column.type) ? WORDS : FIGURE;
      return { column, box: { ...style, x, width: edge - PADDING - x } };
    });
  }

  private get pageWidth(): number {
    return this.pdf.page.width - MARGINS.left - MARGINS.right;
  }

  heading(): void {
    const { pdf, table } = this;
    this.paragraph(table.title, { size: 16, isBold: true });
    pdf.y += 7;
    const notes = (table.notes ?? []).flatMap((note) => note.split(/\r\n?|\n/));
    for (const note of notes) this.paragraph(note || ' ', { size: FONT_SIZE, lineGap: 2 });
    pdf.y += LINE_HEIGHT;
    this.makeRoom(6 * LINE_HEIGHT);
    this.header();
  }

  row(row: Row): void {
    const cells = this.columns.map(({ column, box }) => ({ text: textOf(column, row, this.store), box }));
    const height = this.heightOf(cells);
    if (this.makeRoom(height)) this.header();
    this.draw(cells, height);
  }

  totals(): void {
    const { pdf, store } = this;
    const totals = this.table.totals ?? [];
    if (totals.length === 0) return;
    const step = LINE_HEIGHT + PADDING;
    pdf.y += 2 * PADDING;
    this.makeRoom(totals.length * step);
    const amountX = MARGINS.left + this.width - PADDING - TOTAL_WIDTH;
    totals.forEach(([label, minorUnits], index) => {
      this.makeRoom(step);
      const box = { ...FIGURE, y: pdf.y, isBold: index === totals.length - 1 };
      drawText(pdf, label, { ...box, x: MARGINS.left, width: amountX - MARGINS.left - PADDING });
      drawText(pdf, `${amountOf(minorUnits, store.currency)} ${store.currency}`, {
        ...box,
        x: amountX,
        width: TOTAL_WIDTH,
      });
      pdf.y += step;
    });
  }

  private paragraph(text: string, style: Omit<TextBox, 'width'>): void {
    const { pdf } = this;
    const box = { ...style, width: this.width, maxHeight: MAX_CELL_HEIGHT };
    const height = heightOfText(pdf, text, box);
    this.makeRoom(height);
    drawText(pdf, text, { ...box, x: MARGINS.left, y: pdf.y });
    pdf.y += height;
  }

  private header(): void {
    const { pdf } = this;
    const cells = this.columns.map(({ column: { header }, box }) => ({
      text: header,
      box: { ...box, isBold: true, shrinks: box.shrinks && !header.includes(' ') },
    }));
    const height = this.heightOf(cells);
    pdf.save().rect(MARGINS.left, pdf.y, this.width, height).fill('#e8e8e8').restore().fillColor('black');
    this.draw(cells, height);
  }

  private footer(): void {
    const { pdf } = this;
    const place = { x: MARGINS.left, y: pdf.page.height - MARGINS.bottom + 2 * LINE_HEIGHT - PADDING };
    forgetWordLayouts(pdf);
    pdf.fillColor('#666666');
    drawText(pdf, this.table.title, {
      ...place,
      size: FONT_SIZE,
      width: this.pageWidth - TOTAL_WIDTH,
      maxHeight: LINE_HEIGHT,
    });
    drawText(pdf, `Page ${++this.pageNumber}`, { ...place, ...FIGURE, width: this.pageWidth });
    pdf.fillColor('black');
  }

  /** @returns whether that took a new page */
  private makeRoom(height: number): boolean {
    const isFull = this.pdf.y + height > this.pdf.page.height - MARGINS.bottom;
    if (isFull) this.pdf.addPage();
    return isFull;
  }

  private heightOf(cells: Cell[]): number {
    return Math.max(LINE_HEIGHT, ...cells.map(({ text, box }) => heightOfText(this.pdf, text, box))) + 2 * PADDING;
  }

  private draw(cells: Cell[], height: number): void {
    const { pdf } = this;
    const [y, bottom] = [pdf.y + PADDING, pdf.y + height];
    for (const { text, box } of cells) drawText(pdf, text, { ...box, y });
    pdf.moveTo(MARGINS.left, bottom).lineTo(MARGINS.left + this.width, bottom);
    pdf.lineWidth(0.4).stroke('#bbbbbb');
    pdf.y = bottom;
  }
}

function charactersAcross<Row>({ columns }: Table<Row>): number {
  return columns.reduce((sum, column) => sum + widthOf(column), 0);
}

/** Each page is given out once it is full, so pages are numbered without their total. */
export async function* writePdf<Row>(table: Table<Row>, store: StoreConventions): AsyncGenerator<Buffer, void> {
  const pdf = await openPdf({
    autoFirstPage: false,
    layout: charactersAcross(table) > PORTRAIT_CHARACTERS ? 'landscape' : 'portrait',
    margins: MARGINS,
    info: { Title: table.title },
  });
  const layout = new TableLayout(pdf, table, store);
  layout.heading();
  let count = 0;
  for await (const row of table.rows) {
    layout.row(row);
    if (++count % ROWS_PER_TURN > 0) continue;
    // Setting type is slow, and other requests must be served in between.
    await nextTurn();
    if (pdf.readableLength > 0) yield pdf.read(pdf.readableLength) as Buffer;
  }
  layout.totals();
  pdf.end();
  yield* pdf as AsyncIterable<Buffer>;
}
