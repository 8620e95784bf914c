import { code128 } from '../../files/barcodes/index.js';
import type { Cell, Text } from '../pdf/cells.js';
import { type PrintedLine, printedLines, printedTaxes } from '../pdf/condensed.js';
import type { Conventions } from '../pdf/conventions.js';
import { partyLines } from '../pdf/party-lines.js';
import { type Figure, Wording } from '../pdf/wording.js';
import type { Receipt } from './receipt.js';
import { type Roll, ROLL_WIDTH } from './roll.js';

const GUTTER = 4;
const SMALL = 8;
const AMOUNT_WIDTH = 54;
const TOTAL_WIDTH = 72;
const TAX_WIDTH = 48;
const FACT_LABEL_WIDTH = 56;

/** Texts that wrap on the left, and figures in columns of one width on the right. */
function columns(texts: Text[], figures: Text[], width: number): Cell[] {
  const start = ROLL_WIDTH - figures.length * (width + GUTTER);
  return [
    { x: 0, width: start, texts },
    ...figures.map((figure, index): Cell => ({
      x: start + GUTTER + index * (width + GUTTER),
      width,
      align: 'right',
      texts: [{ ...figure, isFigure: true }],
    })),
  ];
}

/** Where each part of a receipt stands on the roll. */
export class ReceiptLayout {
  readonly title: string;
  private readonly words: Wording;
  /** Where all lines bear the same rates, the tax table says enough. */
  private readonly showsRates: boolean;

  constructor(
    private readonly roll: Roll,
    private readonly receipt: Receipt,
    private readonly local: Conventions,
  ) {
    const { document } = receipt;
    this.title = document.kind === 'credit_note' ? 'Refund' : 'Receipt';
    this.words = new Wording(document, local);
    this.showsRates = new Set(printedLines(document).map((line) => this.words.rate(line))).size > 1;
  }

  heading(): void {
    const [name, ...rest] = partyLines(this.receipt.document.seller, this.local.country);
    if (name) {
      this.centred({ text: name, size: name.length > 60 ? 9 : 13, isBold: true });
      this.centred({ text: rest.join('\n'), size: SMALL });
      this.roll.gap(8);
    }
    this.centred({ text: this.title, size: 11, isBold: true });
    this.roll.gap(3);
  }

  facts(): void {
    const { document, at, timeZone, till } = this.receipt;
    const facts = {
      Date: this.local.moment(at, timeZone),
      Order: String(document.orderNumber),
      [this.words.title]: document.number,
      ...(document.corrects && { Invoice: document.corrects.number }),
      ...(till && { Till: till }),
    };
    for (const [label, text] of Object.entries(facts))
      this.roll.row([
        { x: 0, width: FACT_LABEL_WIDTH, texts: [{ text: label }] },
        { x: FACT_LABEL_WIDTH, width: ROLL_WIDTH - FACT_LABEL_WIDTH, align: 'right', texts: [{ text }] },
      ]);
    this.roll.rule();
  }

  line(line: PrintedLine): void {
    const { words } = this;
    const quantity = words.quantity(line);
    const rate = words.rate(line);
    const details = [
      !['', '1'].includes(quantity) && `${quantity} × ${words.unitPrice(line)}`,
      this.showsRates && line.taxes.length > 0 && rate && `Tax ${rate}`,
    ];
    const small = [details.filter(Boolean).join(' · '), ...words.remarksOn(line)];
    const texts = [{ text: line.name }, ...small.map((text) => ({ text, size: SMALL }))];
    this.roll.row(columns(texts, [{ text: this.local.money(line.total) }], AMOUNT_WIDTH));
    this.roll.gap(2);
  }

  totals(): void {
    this.figures(this.words.totals(), 12);
    this.figures(this.words.tenders(this.receipt.change), 9);
  }

  taxes(): void {
    const { roll, local, words } = this;
    const taxes = printedTaxes(this.receipt.document);
    if (taxes.length === 0) return;
    const row = (name: string, figures: string[], isBold = false): void => {
      const styled = (text: string): Text => ({ text, size: SMALL, isBold });
      roll.row(columns([styled(name)], figures.map(styled), TAX_WIDTH));
    };
    roll.rule();
    row('Tax by rate', ['Net', 'Tax'], true);
    for (const tax of taxes) row(words.rateName(tax), [local.money(tax.net), local.money(tax.amount)]);
  }

  footer(): void {
    const { roll } = this;
    const symbol = code128(String(this.receipt.document.orderNumber));
    roll.rule();
    for (const text of this.words.remarks()) this.centred({ text, size: SMALL });
    roll.gap(6);
    roll.barcode(symbol);
    roll.gap(2);
    this.centred({ text: symbol.text });
  }

  private figures(figures: Figure[], strongSize: number): void {
    if (figures.length > 0) this.roll.rule();
    for (const { label, value, isStrong } of figures) {
      const style = isStrong ? { isBold: true, size: strongSize } : {};
      this.roll.row(columns([{ text: label, ...style }], [{ text: value, ...style }], TOTAL_WIDTH));
    }
  }

  private centred(text: Text): void {
    this.roll.row([{ x: 0, width: ROLL_WIDTH, align: 'center', texts: [text] }]);
  }
}
