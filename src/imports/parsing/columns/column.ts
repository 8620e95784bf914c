import { type Cell, isBlankCell, isNumberCell, textOfCell } from '../../../files/spreadsheets/index.js';
import { type ImportField, keyOfHeader } from '../fields.js';
import { shorten } from '../issues.js';
import { takeApart } from '../numbers.js';
import { wordIn } from '../vocabulary/words.js';
import { readHeaderText, type Terms } from './header-text.js';

/** A column, as its header and its first cells show it. */
export class Column {
  readonly name: string;
  /** Of the whole header, and of the header without its terms. */
  readonly key: string;
  readonly base: string;
  readonly terms: Terms;
  /** What the caller's mapping says of it. */
  mapped?: ImportField | null;
  private readonly samples: Cell[];

  constructor(
    readonly index: number,
    header: Cell,
    cells: (Cell | undefined)[] = [],
  ) {
    this.name = shorten(textOfCell(header), 255);
    this.key = keyOfHeader(this.name);
    ({ base: this.base, terms: this.terms } = readHeaderText(this.name));
    this.samples = cells.filter((cell): cell is Cell => !isBlankCell(cell));
  }

  get looksEmpty(): boolean {
    return this.samples.length === 0;
  }

  /** Whether it has cells, and each is such a word. */
  holdsOnly(...words: RegExp[]): boolean {
    return !this.looksEmpty && this.samples.every((cell) => words.some((each) => each.test(wordIn(textOfCell(cell)))));
  }

  holdsSome(...words: RegExp[]): boolean {
    return this.some((text) => words.some((each) => each.test(wordIn(text))));
  }

  some(passes: (text: string) => boolean): boolean {
    return this.samples.some((cell) => passes(textOfCell(cell)));
  }

  /** Whether most of its cells pass, which leaves room for a heading or a slip. */
  mostly(passes: (text: string, cell: Cell) => boolean): boolean {
    return 2 * this.samples.filter((cell) => passes(textOfCell(cell), cell)).length > this.samples.length;
  }

  get looksNumeric(): boolean {
    return this.mostly((text, cell) => isNumberCell(cell) || /^[.,]?\d[\d.,' ]*-*$/.test(takeApart(text).digits));
  }

  get looksWhole(): boolean {
    return this.mostly((text) => /^\d{1,6}(\.0*)?$/.test(text));
  }
}
