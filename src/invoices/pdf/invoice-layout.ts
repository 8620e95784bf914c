import { sumOf } from '../../common/money.js';
import type { InvoiceDocument } from '../document.js';
import type { Cell, Text } from './cells.js';
import { type PrintedLine, printedTaxes } from './condensed.js';
import type { Conventions } from './conventions.js';
import { partyLines, shipToLines } from './party-lines.js';
import { GREY, type Sheet } from './sheet.js';
import { type Figure, Wording } from './wording.js';

const GUTTER = 10;
const PADDING = 5;
const SECTION_GAP = 22;
const FACTS_WIDTH = 190;
const TOTALS_WIDTH = 250;
const AMOUNT_WIDTH = 80;
const TAX_AMOUNT_WIDTH = 52;

interface Column {
  header: string;
  width: number;
  value: (line: PrintedLine) => string;
}

const caption = (text: string): Text => ({ text, size: 8, isBold: true, color: GREY });
/** A figure with a long unit wraps before the unit, since it would shrink until nobody could read it. */
const lineFigure = (text: string): Text => ({ text, isFigure: !/ \p{L}{4}/u.test(text) });

/** Where each part of a document stands on its pages. */
export class InvoiceLayout {
  private readonly words: Wording;
  private readonly columns: Column[];

  constructor(
    private readonly sheet: Sheet,
    private readonly document: InvoiceDocument,
    private readonly local: Conventions,
  ) {
    const words = (this.words = new Wording(document, local));
    const rate: Column = { header: 'Tax', width: 42, value: (line) => words.rate(line) };
    this.columns = [
      { header: 'Quantity', width: 55, value: (line) => words.quantity(line) },
      { header: 'Unit price', width: 80, value: (line) => words.unitPrice(line) },
      ...(document.taxes.length > 0 ? [rate] : []),
      { header: 'Amount', width: 70, value: (line) => local.money(line.total) },
    ];
  }

  heading(): void {
    const { sheet, document, words } = this;
    const x = sheet.width - FACTS_WIDTH;
    const [name, ...rest] = partyLines(document.seller, this.local.country);
    const title = { text: words.title, size: 19, isBold: true, isFigure: true };
    const top = sheet.y;
    // The title takes the place of a seller who has given no details.
    const left = name
      ? [
          { text: name, size: name.length > 60 ? 10 : 14, isBold: true },
          { text: rest.join('\n'), color: GREY },
        ]
      : [title];
    sheet.draw([{ x: 0, width: x - 2 * GUTTER, texts: left }]);
    const leftEnd = sheet.y;
    sheet.y = top;
    if (name) sheet.draw([{ x, width: FACTS_WIDTH, texts: [title] }]);
    sheet.y += PADDING;
    for (const fact of words.facts()) sheet.row(this.figureCells(fact, FACTS_WIDTH, 105), 1);
    sheet.y = Math.max(sheet.y, leftEnd) + SECTION_GAP;
  }

  addresses(): void {
    const { sheet, document, local } = this;
    const x = sheet.width - FACTS_WIDTH;
    const blocks = [
      {
        title: document.kind === 'credit_note' ? 'Credit to' : 'Bill to',
        lines: partyLines(document.buyer, local.country),
      },
      { title: 'Ship to', lines: shipToLines(document.shipTo, local.country) },
    ];
    const cells = blocks
      .filter(({ lines }) => lines.length > 0)
      .map(({ title, lines }, index) => ({
        ...(index === 0 ? { x: 0, width: x - 2 * GUTTER } : { x, width: FACTS_WIDTH }),
        texts: [caption(title), { text: lines.join('\n') }],
      }));
    if (cells.length > 0) sheet.row(cells, SECTION_GAP);
  }

  /** The header is drawn with the first line of each page, so that it never stands alone. */
  line(line: PrintedLine, isFirst: boolean): void {
    const { sheet, words } = this;
    const item = [{ text: line.name }, { text: words.details(line), size: 8, color: GREY }];
    const cells = this.lineCells(item, ({ value }) => lineFigure(value(line)));
    const isNewPage = sheet.makeRoom(sheet.heightOf(cells) + 2 * PADDING + (isFirst ? SECTION_GAP : 0));
    if (isFirst || isNewPage) {
      sheet.row(
        this.lineCells([caption('Item')], ({ header }) => caption(header)),
        2,
      );
      sheet.rule({ isStrong: true });
    }
    sheet.y += PADDING;
    sheet.draw(cells);
    sheet.y += PADDING - 2;
    sheet.rule();
  }

  /** The tax by rate stands beside the totals, so that a short document takes one page. */
  sums(): void {
    const { sheet, words } = this;
    const [totals = [], payments = []] = [words.totals(), words.payments()].map((figures) =>
      figures.map((figure) => this.figureCells(figure, TOTALS_WIDTH, AMOUNT_WIDTH)),
    );
    const taxes = this.taxRows();
    const heightOf = (rows: Cell[][]): number => sumOf(rows, (cells) => sheet.heightOf(cells) + 3) + 2 * PADDING;
    sheet.y += 2 * PADDING;
    sheet.makeRoom(Math.max(heightOf([...totals, ...payments]), heightOf(taxes)));
    sheet.sideBySide(
      () => this.ruledRows(totals, payments, { x: sheet.width - TOTALS_WIDTH }),
      () => this.ruledRows(taxes.slice(0, 1), taxes.slice(1), { width: this.taxesWidth }),
    );
    sheet.y += SECTION_GAP - PADDING;
  }

  notes(): void {
    const { sheet, document } = this;
    const across = (...texts: Text[]): Cell[] => [{ x: 0, width: sheet.width, texts }];
    for (const text of this.words.remarks()) sheet.row(across({ text }), 2);
    sheet.y += 2 * PADDING;
    // Each paragraph is a row of its own, so that a long note runs on to the next page.
    const [first, ...rest] = document.note?.trim().split(/\s*[\r\n]\s*/) ?? [];
    if (first) sheet.row(across(caption('Note'), { text: first }));
    for (const text of rest) sheet.row(across({ text }));
  }

  footers(): void {
    const { width } = this.sheet;
    const small = (text: string): Text[] => [{ text, size: 8, color: GREY, isFigure: true }];
    this.sheet.footers((page, pages) => [
      { x: 0, width: width - AMOUNT_WIDTH, texts: small(`${this.words.title} ${this.document.number}`) },
      { x: width - AMOUNT_WIDTH, width: AMOUNT_WIDTH, align: 'right', texts: small(`Page ${page} of ${pages}`) },
    ]);
  }

  private get taxesWidth(): number {
    return this.sheet.width - TOTALS_WIDTH - 3 * GUTTER;
  }

  private taxRows(): Cell[][] {
    const { document, local, words, taxesWidth } = this;
    if (document.taxes.length === 0) return [];
    const netX = taxesWidth - 2 * TAX_AMOUNT_WIDTH - PADDING;
    const cellsOf = (name: Text, net: Text, tax: Text): Cell[] => [
      { x: 0, width: netX - PADDING, texts: [name] },
      { x: netX, width: TAX_AMOUNT_WIDTH, align: 'right', texts: [net] },
      { x: taxesWidth - TAX_AMOUNT_WIDTH, width: TAX_AMOUNT_WIDTH, align: 'right', texts: [tax] },
    ];
    const money = (amount: number): Text => ({ text: local.money(amount), isFigure: true });
    return [
      cellsOf(caption('Tax by rate'), caption('Net'), caption('Tax')),
      ...printedTaxes(document).map((tax) => cellsOf({ text: words.rateName(tax) }, money(tax.net), money(tax.amount))),
    ];
  }

  private ruledRows(above: Cell[][], below: Cell[][], span: { x?: number; width?: number }): void {
    const { sheet } = this;
    for (const cells of above) sheet.row(cells, 3);
    if (below.length === 0) return;
    sheet.rule(span);
    sheet.y += PADDING + 2;
    for (const cells of below) sheet.row(cells, 3);
  }

  private lineCells(item: Text[], textOf: (column: Column) => Text): Cell[] {
    let edge = this.columns.reduce((x, { width }) => x - width - GUTTER, this.sheet.width);
    const first = { x: 0, width: edge, texts: item };
    const others = this.columns.map((column): Cell => {
      edge += GUTTER + column.width;
      return { x: edge - column.width, width: column.width, align: 'right', texts: [textOf(column)] };
    });
    return [first, ...others];
  }

  /** A label and its value, against the right margin. */
  private figureCells({ label, value, isStrong: isBold }: Figure, width: number, valueWidth: number): Cell[] {
    const right = this.sheet.width;
    return [
      { x: right - width, width: width - valueWidth, texts: [{ text: label, isBold }] },
      { x: right - valueWidth, width: valueWidth, align: 'right', texts: [{ text: value, isBold, isFigure: true }] },
    ];
  }
}
