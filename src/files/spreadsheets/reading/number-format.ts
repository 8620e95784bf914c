import { format } from 'numfmt';
import { type FormatSection, sectionFor, sectionsOf, withQuotedCurrency } from './format-sections.js';
import type { Cell, UnusableCell } from './table.js';

/** The longest that Excel accepts. */
const MAX_CODE_LENGTH = 255;

export function dateCell(text: string): UnusableCell {
  return { text, problem: 'was turned into a date by the spreadsheet; change its format and type it again' };
}

function digitsOf(number: number): string {
  const isTiny = number !== 0 && Math.abs(number) < 1e-6;
  return isTiny ? number.toLocaleString('en', { maximumSignificantDigits: 15 }) : String(number);
}

/** Turns what a workbook stores into what its cell shows. */
export class NumberFormat {
  private readonly code: string;
  private readonly sections: FormatSection[];
  private readonly aroundText?: [string, string];

  constructor(code: string) {
    this.code = withQuotedCurrency(code.slice(0, MAX_CODE_LENGTH));
    this.sections = sectionsOf(this.code);
    this.aroundText = this.sections.find(({ aroundText }) => aroundText?.join('').trim())?.aroundText;
  }

  showText(text: string): string {
    return this.aroundText && text.trim() !== '' ? this.aroundText.join(text) : text;
  }

  showNumber(number: number, isCalculated: boolean): Cell {
    const digits = digitsOf(number);
    const section: FormatSection = sectionFor(number, this.sections) ?? { kind: 'plain' };
    const { kind, decimals, currencySign } = section;
    if (kind === 'date') return dateCell(digits);
    // As text, 19% can name a tax class, and is refused where a price or a count is due.
    if (kind === 'percentage') return this.rendered(number) ?? this.unreadable(digits);
    if (kind === 'scaled')
      return { text: digits, problem: 'is shown in thousands or millions; give the cell a plain number format' };

    // A pattern that rounds would make two codes one.
    const isPatterned = kind === 'pattern' && number >= 0 && (digits.split('.')[1]?.length ?? 0) <= (decimals ?? 99);
    const text = isPatterned ? this.rendered(number) : section.aroundText ? this.showText(digits) : digits;
    if (text === undefined) return this.unreadable(digits);
    return {
      number,
      text: text || digits,
      shownDecimals: decimals,
      isCalculated: isCalculated || undefined,
      currencySign,
    };
  }

  private rendered(number: number): string | undefined {
    try {
      return format(this.code, number, { nbsp: false }).trim();
    } catch {
      return undefined;
    }
  }

  private unreadable(text: string): UnusableCell {
    return { text, problem: `has the number format ${this.code}, which cannot be read; give the cell another` };
  }
}
