import { type Cell, type TableRow, textOfCell, UnreadableFileError } from '../../files/spreadsheets/index.js';
import { type Dialect, dialectOf } from './dialects.js';
import { DIVISOR_FIELDS, IMPORT_FIELDS, type ImportField, keyOfHeader } from './fields.js';
import { type Issues, quoted, shorten } from './issues.js';
import type { Mapping } from './mapping.js';

/** A currency or unit after the name, as in `Price (USD)`, `Price EUR` and `Qty [pcs]`. */
const QUALIFIER = new RegExp(`\\s*([([].*[)\\]]|[\\s_](in )?(${Intl.supportedValuesOf('currency').join('|')}))$`, 'i');

export interface ColumnUse {
  column: string;
  /** Null for a column that is ignored. */
  field: ImportField | 'type' | null;
}

/** A header of signs alone, such as `€`, has no key. */
function identityOf(header: string): string {
  return keyOfHeader(header) || header.trim();
}

/** One row, taken as the header: which column holds what. */
export class Header {
  readonly names: string[];
  readonly keys: string[];
  readonly dialect: Dialect;
  readonly indexes = new Map<ImportField, number>();
  /** What the mapping says of each column. */
  private readonly mapped: (ImportField | null | undefined)[];
  /** Further columns that might hold a field. */
  private readonly rivals: { field: ImportField; index: number }[] = [];

  constructor(
    readonly row: number,
    cells: Cell[],
    private readonly mapping: Mapping,
  ) {
    this.names = cells.map((cell) => shorten(textOfCell(cell), 255));
    this.keys = this.names.map(keyOfHeader);
    this.dialect = dialectOf(this.keys);
    const plainKeys = this.names.map((name) => keyOfHeader(name.replace(QUALIFIER, '')));
    const given = new Map(mapping.map(([header, field]) => [identityOf(header), field]));
    const mapped = (this.mapped = this.names.map((name) => given.get(identityOf(name))));
    for (const field of IMPORT_FIELDS) {
      const spellings = this.dialect.headers[field]?.split(/\s+/) ?? [];
      const forms = DIVISOR_FIELDS.includes(field) ? [this.keys] : [this.keys, plainKeys];
      const known = forms.flatMap((keys) => spellings.flatMap((each) => indexesOf(keys, each)));
      const [index, ...others] = mapped.includes(field)
        ? indexesOf(mapped, field)
        : new Set(known.filter((each) => mapped[each] === undefined));
      if (index !== undefined) this.indexes.set(field, index);
      this.rivals.push(...others.map((other) => ({ field, index: other })));
    }
  }

  /** The first of the rows with the most known headers, or where none has any, the first of the widest. */
  static among(top: TableRow[], mapping: Mapping): Header {
    const headers = top.map(({ number, cells }) => new Header(number, cells, mapping));
    const [best] = headers.sort((a, b) => b.score - a.score || (a.score === 0 ? b.names.length - a.names.length : 0));
    if (!best) throw new UnreadableFileError('The file is empty.');
    return best;
  }

  get score(): number {
    return this.indexes.size + (this.indexes.has('sku') ? IMPORT_FIELDS.length : 0);
  }

  get columns(): ColumnUse[] {
    const fields = new Map([...this.indexes].map(([field, index]) => [index, field]));
    return this.names.map((column, index) => ({ column, field: fields.get(index) ?? this.dialectUseOf(index) }));
  }

  /** The fields that the file sets. */
  get fields(): ImportField[] {
    const { columns } = this;
    return IMPORT_FIELDS.filter((field) => columns.some((use) => use.field === field));
  }

  nameOf(field: ImportField): string | null {
    return this.names[this.indexes.get(field) ?? -1] ?? null;
  }

  keyOf(field: ImportField): string | undefined {
    return this.keys[this.indexes.get(field) ?? -1];
  }

  /** @throws UnreadableFileError where the rows cannot be read by this header */
  check(warnings: Issues): void {
    const found = `Row ${this.row} has: ${this.names.slice(0, 30).map(quoted).join(', ')}.`;
    const present = new Set(this.names.map(identityOf));
    const absent = this.mapping.find(([header]) => !present.has(identityOf(header)));
    if (absent) throw this.refusal(`The mapping names ${quoted(absent[0])}, but no column has that header. ${found}`);
    if (!this.indexes.has('sku'))
      throw this.refusal(`No column holds the SKU. Name one "SKU", or give it "sku" in the mapping. ${found}`);
    for (const { field, index } of this.rivals) {
      const [chosen, rival] = [this.nameOf(field) ?? '', this.names[index] ?? ''];
      if (identityOf(chosen) === identityOf(rival))
        throw this.refusal(`Two columns are named ${quoted(rival)}. Rename one.`, rival);
      if (this.dialect.name === 'generic')
        warnings.add(this.row, rival, `Ignored, as ${quoted(chosen)} was read as ${field}. A mapping changes that.`);
    }
  }

  private refusal(message: string, column: string | null = null): UnreadableFileError {
    return new UnreadableFileError(message, this.row, column);
  }

  private dialectUseOf(index: number): ColumnUse['field'] {
    const key = this.keys[index] ?? '';
    if (key === this.dialect.typeColumn) return 'type';
    const isMapped = this.mapped[index] !== undefined;
    return !isMapped && !this.indexes.has('options') && this.dialect.optionColumns?.test(key) ? 'options' : null;
  }
}

function indexesOf<Item>(items: Item[], wanted: Item): number[] {
  const found: number[] = [];
  for (let at = items.indexOf(wanted); at >= 0; at = items.indexOf(wanted, at + 1)) found.push(at);
  return found;
}
