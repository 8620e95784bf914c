import { type Cell, type TableRow, textOfCell, UnreadableFileError } from '../../files/spreadsheets/index.js';
import { Column } from '../parsing/columns/column.js';
import { identityOf } from '../parsing/fields.js';
import { quoted } from '../parsing/issues.js';
import type { ContactField, ContactKind, ContactMapping } from './fields.js';
import { KNOWN_HEADERS, OF_PRODUCTS, SYSTEMS } from './headers.js';

const IDENTIFYING: ContactField[] = ['id', 'email', 'name', 'firstName', 'lastName', 'company'];

/** One row, taken as the header of a list of customers or suppliers. */
export class ContactHeader {
  readonly row: number;
  readonly width: number;
  readonly all: Column[];
  readonly system?: (typeof SYSTEMS)[number];
  /** Only the phone number has several, of which the first that is filled counts. */
  readonly sources = new Map<ContactField, Column[]>();
  private readonly given: Map<string, ContactField | null>;

  constructor(
    { number, cells, width }: Pick<TableRow, 'number' | 'cells' | 'width'>,
    private readonly kind: ContactKind,
    private readonly mapping: ContactMapping,
  ) {
    [this.row, this.width] = [number, width ?? cells.length];
    this.all = cells.map((cell, index) => new Column(index, cell));
    this.given = new Map(mapping.map(([header, field]) => [identityOf(header), field]));
    this.system = SYSTEMS.find(({ sign }) => this.all.some(({ key }) => sign.test(key)));
    const candidates = this.all.flatMap((column) => {
      const meaning = this.meaningOf(column);
      return meaning ? [{ column, ...meaning }] : [];
    });
    for (const { column, field } of candidates.sort((a, b) => a.rank - b.rank)) {
      const earlier = this.sources.get(field) ?? [];
      if (earlier.length === 0 || (field === 'phone' && !mapping.some(([, mapped]) => mapped === field)))
        this.sources.set(field, [...earlier, column]);
    }
  }

  /**
   * Its refusals quote no cell, as the row that was taken for the header may be a person.
   *
   * @throws UnreadableFileError
   */
  static among(top: TableRow[], kind: ContactKind, mapping: ContactMapping): ContactHeader {
    const [best] = top.map((row) => new ContactHeader(row, kind, mapping)).sort((a, b) => b.score - a.score);
    if (!best) throw new UnreadableFileError('The file is empty.');
    const absent = mapping.find(([header]) => !best.all.some(({ name }) => identityOf(name) === identityOf(header)));
    if (absent) throw new UnreadableFileError(`The mapping names ${quoted(absent[0])}, but no column has that header.`);
    if (best.score === 0)
      throw new UnreadableFileError(
        'No column holds a name, an email address or an ID. Give the file a header such as "Name" and "Email", or name its columns in the mapping.',
      );
    const ofGoods = best.all.find((column) => OF_PRODUCTS.test(column.base) && !best.isMapped(column));
    if (ofGoods)
      throw new UnreadableFileError(
        `This looks like a list of products. Import it with kind=products, or ignore this column in the mapping to read it as ${kind}.`,
        best.row,
        ofGoods.name,
      );
    if (best.has('furtherAddresses') && !best.has('line1'))
      throw new UnreadableFileError(
        'Further addresses need the columns of the first address. Add those, or ignore this column in the mapping.',
        best.row,
        best.nameOf('furtherAddresses'),
      );
    return best;
  }

  get score(): number {
    const isPerson = this.all.some(({ name }) => /\w@\w/.test(name));
    return !isPerson && IDENTIFYING.some((field) => this.has(field)) ? this.sources.size : 0;
  }

  get columns(): { column: string; field: ContactField | null }[] {
    return this.all.map((column) => ({ column: column.name, field: this.useOf(column) }));
  }

  has(field: ContactField): boolean {
    return this.sources.has(field);
  }

  columnOf(field: ContactField): Column | undefined {
    return this.sources.get(field)?.[0];
  }

  nameOf(field: ContactField): string | null {
    return this.columnOf(field)?.name ?? null;
  }

  isRepeatedBy(cells: Cell[]): boolean {
    return this.all.every(({ name, index }) => name === textOfCell(cells[index]));
  }

  /** Why a column is not read, unless it is, or the mapping says so. */
  remarkOn(column: Column): string | undefined {
    if (this.useOf(column) || this.given.get(identityOf(column.name)) === null) return undefined;
    const field = this.meaningOf(column)?.field;
    return field
      ? `This column was not read, as ${quoted(this.nameOf(field) ?? '')} gives the ${field}. The mapping can choose it instead.`
      : 'This column was not read. If it matters, name its field in the mapping.';
  }

  private useOf(column: Column): ContactField | null {
    return [...this.sources].find(([, columns]) => columns.includes(column))?.[0] ?? null;
  }

  private isMapped({ name }: Column): boolean {
    return this.given.has(identityOf(name));
  }

  /** Unknown words in brackets may change the meaning, as in `Lead time (weeks)`. */
  private meaningOf({ name, key, base, terms }: Column): { field: ContactField; rank: number } | undefined {
    const mapped = this.given.get(identityOf(name));
    if (mapped !== undefined) return mapped ? { field: mapped, rank: -1 } : undefined;
    const known = KNOWN_HEADERS[this.kind];
    const meaning = known.get(key) ?? known.get(base);
    return known.has(key) || !terms.rest || meaning?.field === 'phone' ? meaning : undefined;
  }
}

/** Whether a header that was read for products is rather one of people. */
export function namesContacts(columns: Column[], skuColumn: Column | undefined): boolean {
  const fieldOf = ({ key }: Column): ContactField | undefined =>
    (KNOWN_HEADERS.customers.get(key) ?? KNOWN_HEADERS.suppliers.get(key))?.field;
  if (skuColumn && (skuColumn.mapped || fieldOf(skuColumn) !== 'id')) return false;
  if (columns.some(({ base }) => OF_PRODUCTS.test(base))) return false;
  return columns.some((column) => ['email', 'phone', 'firstName', 'lastName'].includes(fieldOf(column) ?? ''));
}
