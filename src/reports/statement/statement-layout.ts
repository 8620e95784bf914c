import type { StoreSettings } from '../../common/config/index.js';
import { type Cell, type Conventions, GREY, partyLines, type Sheet, type Text } from '../../invoices/index.js';
import { edgesOf, inStoreTime } from '../report-parts.js';
import type { StatementRow } from './statement-rows.js';
import type { StatementDto } from './statements.dto.js';

export const TITLE = 'Statement';

const GAP = 22;
const PADDING = 4;
const SIDE_WIDTH = 190;
const HEADERS = ['Date', 'Entry', 'Order', 'Document', 'Amount', 'Balance'];
/** Each column's share of the page's width. The last two hold money. */
const SHARES = [0.14, 0.29, 0.09, 0.16, 0.16, 0.16];
const CAPTION = { size: 8, isBold: true, color: GREY };

/** Where each part of a statement stands, on the sheet that invoices are set on. */
export class StatementLayout {
  private readonly period: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly statement: StatementDto,
    private readonly local: Conventions,
    private readonly store: StoreSettings,
  ) {
    const { first, last } = edgesOf(statement, store);
    this.period = [first, last].map(({ date, time }) => local.date(date) + time).join(' to ');
  }

  heading(): void {
    const { seller, buyer } = this.statement;
    const [shop = '', ...details] = partyLines(seller, this.local.country);
    const addressee = buyer ? partyLines(buyer, this.local.country) : [];
    this.band(
      [
        { text: shop, size: 14, isBold: true },
        { text: details.join('\n'), color: GREY },
      ],
      [{ text: TITLE, size: 19, isBold: true }, { text: this.period }],
    );
    this.band(buyer ? [{ text: 'Account of', ...CAPTION }, { text: addressee.join('\n') }] : [], this.summary());
  }

  /** Each page starts with the headers. The two rows without an amount are the opening and the closing balance. */
  row({ createdAt, label, orderNumber, documentNumber, amount, balance }: StatementRow, isFirst: boolean): void {
    const { sheet, local } = this;
    const date = local.date(inStoreTime(createdAt, this.store).toFormat('yyyy-MM-dd'));
    const change = amount === undefined ? '' : local.money(amount);
    const texts = [date, label, String(orderNumber ?? ''), documentNumber ?? '', change, local.money(balance)];
    const cells = this.columns(texts.map((text) => ({ text, isBold: amount === undefined, isFigure: text !== label })));
    if (sheet.makeRoom(sheet.heightOf(cells) + 2 * PADDING + (isFirst ? GAP : 0)) || isFirst) {
      sheet.row(this.columns(HEADERS.map((text) => ({ text, ...CAPTION }))), 2);
      sheet.rule({ isStrong: true });
    }
    sheet.y += PADDING;
    sheet.row(cells, PADDING - 2);
    sheet.rule();
  }

  footers(): void {
    const across = (align: Cell['align'], text: string): Cell => ({
      x: 0,
      width: this.sheet.width,
      align,
      texts: [{ text, size: 8, color: GREY }],
    });
    this.sheet.footers((page, pages) => [
      across('left', `${TITLE}, ${this.period}`),
      across('right', `Page ${page} of ${pages}`),
    ]);
  }

  private summary(): Text[] {
    const { closingBalance, creditLimit, currency } = this.statement;
    return [
      { text: `${closingBalance < 0 ? 'In your favour' : 'Amount due'} (${currency})`, ...CAPTION },
      { text: this.local.money(Math.abs(closingBalance)), size: 14, isBold: true, isFigure: true },
      { text: creditLimit === null ? '' : `Credit limit: ${this.local.money(creditLimit)}` },
    ];
  }

  private band(main: Text[], side: Text[]): void {
    const x = this.sheet.width - SIDE_WIDTH;
    const cells = [
      { x: 0, width: x - GAP, texts: main },
      { x, width: SIDE_WIDTH, texts: side },
    ];
    this.sheet.row(cells, GAP);
  }

  private columns(texts: Text[]): Cell[] {
    let edge = 0;
    return texts.map((text, index) => {
      const [x, width] = [edge, (SHARES[index] ?? 0) * this.sheet.width];
      edge += width;
      return index < SHARES.length - 2
        ? { x, width: width - 2 * PADDING, texts: [text] }
        : { x: x + PADDING, width: width - PADDING, align: 'right', texts: [text] };
    });
  }
}
