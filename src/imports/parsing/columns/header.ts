import { type Cell, type TableRow, textOfCell, UnreadableFileError } from '../../../files/spreadsheets/index.js';
import { identityOf, IMPORT_FIELDS, type ImportField } from '../fields.js';
import { quoted } from '../issues.js';
import { layoutOf } from '../layouts/known-layouts.js';
import type { Layout } from '../layouts/layout.js';
import type { Mapping } from '../mapping.js';
import { COMMON_HEADERS } from '../vocabulary/headers.js';
import { NO, STATUS_WORDS, wordIn, YES } from '../vocabulary/words.js';
import { candidatesFor, isSpelling, type Shop } from './choice.js';
import { Column } from './column.js';
import { Places, type StockColumn, stockColumnsAmong } from './places.js';
import { holdsStatuses } from './status.js';

export interface ColumnUse {
  column: string;
  /** Null for a column that is ignored. */
  field: ImportField | 'type' | null;
}

const SCORED_COLUMNS = 200;

/** Under a usual header, another system means something else by these. */
const LAYOUTS_OWN: ImportField[] = ['sku', 'family', 'options', 'taxClass', 'weightGrams'];

/** One row, taken as the header: which columns hold what. */
export class Header {
  readonly row: number;
  readonly width: number;
  readonly all: Column[];
  readonly layout: Layout;
  readonly places: Places;
  readonly serviceColumn?: Column;
  /** The columns that are read for each field. Only a few fields have more than one. */
  readonly sources = new Map<ImportField, Column[]>();
  /** Further columns that might hold a field. */
  readonly rivals: { field: ImportField; column: Column }[] = [];
  stock: StockColumn[] = [];
  /** Columns of counts for places that the shop lacks. */
  unplaced: StockColumn[] = [];
  private readonly taken = new Map<Column, ImportField>();

  /** @param below the first rows under it, by whose cells it chooses among columns */
  constructor(
    { number, cells, width }: Pick<TableRow, 'number' | 'cells' | 'width'>,
    private readonly mapping: Mapping,
    private readonly shop: Shop,
    below: Cell[][] = [],
  ) {
    [this.row, this.width] = [number, width ?? cells.length];
    const given = new Map(mapping.map(([header, field]) => [identityOf(header), field]));
    this.all = cells.map(
      (cell, index) =>
        new Column(
          index,
          cell,
          below.map((row) => row[index]),
        ),
    );
    for (const column of this.all) column.mapped = given.get(identityOf(column.name));
    this.layout = layoutOf(this.all.map(({ key }) => key));
    this.serviceColumn = this.unmapped(this.layout.serviceColumn);
    this.places = new Places(shop);
    for (const field of IMPORT_FIELDS) this.choose(field);
  }

  /** The first of the rows with the most known headers, or where none has two, the first of the widest. */
  static among(top: TableRow[], mapping: Mapping, shop: Shop): Header {
    const scored = top.map((row) => {
      const score = Header.scoreOf(row.cells, mapping, shop);
      return { row, score: score > 1 ? score : 0 };
    });
    const [best] = scored.sort(
      (a, b) => b.score - a.score || (a.score === 0 ? b.row.cells.length - a.row.cells.length : 0),
    );
    if (!best) throw new UnreadableFileError('The file is empty.');
    const below = top.filter(({ number }) => number > best.row.number).map(({ cells }) => cells);
    return new Header(
      best.row,
      mapping,
      shop,
      below.filter((cells) => !best.row.cells.every((cell, index) => cell === cells[index])),
    );
  }

  /** How much a row looks like a header. Many rows are tried, so only the start of a very wide one counts. */
  static scoreOf(cells: Cell[], mapping: Mapping, shop: Shop): number {
    const header = new Header({ number: 0, cells: cells.slice(0, SCORED_COLUMNS) }, mapping, shop);
    return header.sources.size + (header.has('sku') ? IMPORT_FIELDS.length : 0);
  }

  get columns(): ColumnUse[] {
    return this.all.map((column) => ({ column: column.name, field: this.useOf(column) }));
  }

  /** The fields that the file sets. */
  get fields(): ImportField[] {
    const used = new Set([...this.sources.keys(), ...this.columns.map(({ field }) => field)]);
    if (this.columnOf('price')?.terms.per) used.add('pricePer');
    if (used.has('barcode')) used.add('barcodes');
    if (this.layout.variants?.options && this.layout.headers.name) used.add('options').add('family');
    return IMPORT_FIELDS.filter((field) => used.has(field));
  }

  has(field: ImportField): boolean {
    return this.sources.has(field);
  }

  columnOf(field: ImportField): Column | undefined {
    return this.sources.get(field)?.[0];
  }

  nameOf(field: ImportField): string | null {
    return this.columnOf(field)?.name ?? null;
  }

  /** The first column with one of these keys that the mapping leaves to the layout. */
  unmapped(keys: string | undefined): Column | undefined {
    return keys
      ?.split(' ')
      .flatMap((key) => this.all.filter((each) => each.key === key && each.mapped === undefined))[0];
  }

  useOf(column: Column): ColumnUse['field'] {
    const { kindColumn, optionColumns } = this.layout.variants ?? {};
    if (kindColumn?.split(' ').includes(column.key)) return 'type';
    if (column === this.serviceColumn) return 'type';
    const isOption = column.mapped === undefined && !this.has('options') && optionColumns?.test(column.key);
    return this.taken.get(column) ?? (isOption ? 'options' : null);
  }

  /** The second row of a header repeats only the cells that are merged with the first. */
  isRepeatedBy(cells: Cell[]): boolean {
    const sku = this.columnOf('sku');
    const repeats = ({ name, index }: Column): boolean => name !== '' && name === textOfCell(cells[index]);
    return (!sku || repeats(sku)) && this.all.filter(repeats).length > 1;
  }

  /** @throws UnreadableFileError where the rows cannot be read by this header */
  check(): void {
    const found = `Row ${this.row} has: ${this.all
      .slice(0, 30)
      .map(({ name }) => quoted(name))
      .join(', ')}.`;
    const present = new Set(this.all.map(({ name }) => identityOf(name)));
    const absent = this.mapping.find(([header]) => !present.has(identityOf(header)));
    if (absent) throw this.refusal(`The mapping names ${quoted(absent[0])}, but no column has that header. ${found}`);
    const barcodes = this.nameOf('barcode');
    if (!this.has('sku') && !this.layout.madeSku)
      throw this.refusal(
        `No column holds the SKU. Name one "SKU", or give it "sku" in the mapping.${barcodes ? ` The barcodes in ${quoted(barcodes)} can serve.` : ''} ${found}`,
      );
    const sameName = (a: Column, b: Column): boolean =>
      a !== b && identityOf(a.name) === identityOf(b.name) && a.terms.currencySign === b.terms.currencySign;
    const twin = this.all.findLast((column) => [...this.taken.keys()].some((read) => sameName(read, column)));
    if (twin) throw this.refusal(`Two columns are named ${quoted(twin.name)}. Rename one.`, twin.name);
  }

  private choose(field: ImportField): void {
    const mapped = this.all.filter((column) => column.mapped === field);
    const free = this.all.filter((column) => column.mapped === undefined && !this.taken.has(column));
    const candidates = this.candidates(field, free);
    let read =
      mapped.length > 0 ? mapped : candidates.filter((column, place) => place === 0 || this.alsoReads(field, column));
    if (
      field === 'stock' &&
      mapped.length === 0 &&
      !(candidates.length > 0 && this.layout.firstFilled?.includes(field))
    ) {
      ({ read: this.stock, unplaced: this.unplaced } = stockColumnsAmong(free, candidates, this.layout, this.places));
      read = this.stock.map(({ column }) => column);
    }
    // A mapping can name the status, but another column may still say that a product is hidden.
    if (field === 'status' && mapped.length > 0)
      read = [...read, ...candidates.filter((column) => this.alsoReads(field, column))];
    // Errors name a field's first column, so one with unknown words goes there.
    if (field === 'status')
      read.sort((a, b) => Number(a.looksEmpty || holdsStatuses(a)) - Number(b.looksEmpty || holdsStatuses(b)));
    // A shop without SKUs maps its barcodes to them, and still means them as barcodes.
    if (field === 'barcode' && read.length === 0) {
      const [both] = candidatesFor(field, this.sources.get('sku') ?? [], this.layout, this.shop);
      if (both) this.sources.set(field, [both]);
    }
    if (read.length > 0) this.sources.set(field, read);
    for (const column of read) this.taken.set(column, field);
    if (mapped.length === 0)
      this.rivals.push(...candidates.filter((column) => !read.includes(column)).map((column) => ({ field, column })));
  }

  /** People add columns to an export, and a list of their own may resemble one. Both go by the usual headers. */
  private candidates(field: ImportField, free: Column[]): Column[] {
    const { layout, shop, places } = this;
    let found = candidatesFor(field, free, layout, shop);
    const isOpen = layout.name !== 'generic' && layout.headers.name && !LAYOUTS_OWN.includes(field);
    if (isOpen && (found.length === 0 || field === 'status')) {
      const added = free.filter(
        (column) => !this.useOf(column) && !layout.quiet?.test(column.key) && !layout.misleading?.test(column.key),
      );
      found = [...new Set([...found, ...candidatesFor(field, added, { ...layout, headers: COMMON_HEADERS }, shop)])];
    }
    if (field !== 'location') return found;
    if (this.stock.some(({ locationId }) => locationId)) return [];
    const namesPlaces = (column: Column): number => Number(column.mostly((text) => places.idOf(text) !== undefined));
    return found.sort((a, b) => namesPlaces(b) - namesPlaces(a));
  }

  private alsoReads(field: ImportField, column: Column): boolean {
    if (field !== 'status') return this.layout.firstFilled?.includes(field) ?? false;
    return (
      (isSpelling(column.base, field, this.layout) && this.layout.name !== 'generic') ||
      column.looksEmpty ||
      holdsStatuses(column) ||
      column.holdsSome(STATUS_WORDS.draft, STATUS_WORDS.discontinued) ||
      column.mostly((text) => YES.test(wordIn(text)) || NO.test(wordIn(text)))
    );
  }

  private refusal(message: string, column: string | null = null): UnreadableFileError {
    return new UnreadableFileError(message, this.row, column);
  }
}
