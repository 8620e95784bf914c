import { createHash } from 'node:crypto';
import { type Cell, isBlankCell, textOfCell } from '../../../files/spreadsheets/index.js';
import { MAX_SKU_LENGTH } from '../../../inventory/index.js';
import { strictestOf } from '../columns/status.js';
import type { RowCells } from '../fields.js';
import type { Layout, Variants } from '../layouts/layout.js';
import type { SourceRow, SourceRows } from './source-row.js';

const MAX_NUMBERED_OPTIONS = 30;

type Kind = keyof NonNullable<Variants['kinds']> | 'product';
type Pair = [name: string, value: string];

/** A row as one product, or the reason why it is none, which is empty where nobody needs to be told. */
export type Reshaped = { cells: RowCells; surcharge?: Cell; hasMadeSku?: boolean } | { leftOut: string };

/** What a parent that stands anywhere in the file gives its variants. */
interface Parent {
  cells: RowCells;
  options?: Pair[];
}

function skuFrom(parts: string[]): string {
  const sku = parts.map((part) => part.toLowerCase().replace(/\s+/g, '-')).join('-');
  if (sku.length <= MAX_SKU_LENGTH) return sku;
  return `${sku.slice(0, MAX_SKU_LENGTH - 9)}-${createHash('sha256').update(sku).digest('hex').slice(0, 8)}`;
}

/** Turns the rows of a layout that spreads an article over several into one product each. It sees all rows twice. */
export class Articles {
  private readonly variants: Variants;
  private readonly parents = new Map<string, Parent>();
  /** The rows of products that variants follow, which are therefore not sold themselves. */
  private readonly withVariants = new Set<number>();
  private lastProduct = 0;
  private first?: SourceRow;
  private lastSku = '';

  constructor(
    private readonly layout: Layout,
    private readonly rows: SourceRows,
  ) {
    this.variants = layout.variants ?? {};
  }

  get needsSurvey(): boolean {
    return this.variants.kindColumn !== undefined;
  }

  /** For the first pass. */
  note(row: SourceRow): void {
    const { inherits = [], parentColumn, childrenColumn } = this.variants;
    const kind = this.kindOf(row);
    if (kind === 'product') this.lastProduct = row.number;
    if (kind === 'variant' && !parentColumn) this.withVariants.add(this.lastProduct);
    if (kind !== 'parent') return;
    const cells = Object.fromEntries([...inherits, 'status' as const].map((field) => [field, row.cells[field]]));
    if (parentColumn)
      for (const name of [textOfCell(row.cells.sku), `id:${textOfCell(row.other('id'))}`])
        if (name) this.parents.set(name, { cells });
    for (const child of textOfCell(row.other(childrenColumn)).split('|').filter(Boolean)) {
      const pairs = child.split(',').map((pair) => pair.split('=', 2) as Pair);
      const options = pairs.filter(([name]) => name !== 'sku');
      this.parents.set(new Map(pairs).get('sku') ?? '', { cells: { ...cells, family: row.cells.sku }, options });
    }
  }

  /** For the second pass, in the order of the file. */
  reshape(row: SourceRow): Reshaped {
    const kind = this.kindOf(row);
    const leftOut = this.whyLeftOut(row, kind);
    if (leftOut !== undefined) return { leftOut };
    const { inherits = [], parentColumn, childrenColumn, surchargeColumn } = this.variants;
    const parent: Parent | undefined =
      parentColumn || childrenColumn
        ? this.parents.get(textOfCell(parentColumn ? row.other(parentColumn) : row.cells.sku))
        : this.first;
    const hasOptions = !this.variants.kinds?.variant || kind === 'variant';
    const options = parent?.options ?? (hasOptions ? this.optionsOf(row) : []);
    const own = [row.cells.sku, row.cells.name, row.cells.price, row.cells.stock, row.cells.barcode];
    // Further pictures and tags each have a row that says nothing else.
    if (this.layout.name !== 'generic' && options.length === 0 && own.every(isBlankCell)) return { leftOut: '' };

    if ('price' in row.cells && this.layout.openPrice?.test(textOfCell(row.cells.price)))
      return { leftOut: 'The row has no fixed price, so it was left out. Give it one to import it.' };

    const cells = { ...row.cells };
    for (const field of inherits)
      if (field in cells && isBlankCell(cells[field])) cells[field] = parent?.cells[field] ?? '';
    if ('status' in cells) cells.status = strictestOf([cells.status, parent?.cells.status]);
    if (this.variants.options && this.layout.headers.name) {
      cells.options ??= JSON.stringify(Object.fromEntries(options));
      cells.family ??= options.length > 0 ? this.familyOf(parent) : '';
    }
    const madeSku = isBlankCell(cells.sku) && this.skuFor(row, options);
    return {
      cells: { ...cells, sku: madeSku || (cells.sku ?? '') },
      surcharge: row.other(surchargeColumn),
      hasMadeSku: Boolean(madeSku),
    };
  }

  private kindOf(row: SourceRow): Kind {
    const word = textOfCell(row.other(this.variants.kindColumn)).toLowerCase();
    return (Object.entries(this.variants.kinds ?? {}).find(([, words]) => words.test(word))?.[0] ?? 'product') as Kind;
  }

  /** Also keeps track of the first row of the article at hand. */
  private whyLeftOut(row: SourceRow, kind: Kind): string | undefined {
    const { kindColumn, groupColumn, overrideColumn } = this.variants;
    const [group, sku] = [textOfCell(row.other(groupColumn)), textOfCell(row.cells.sku)];
    const startsGroup = !groupColumn || (group !== '' && group !== textOfCell(this.first?.other(groupColumn)));
    if (kindColumn ? kind === 'product' : startsGroup) this.first = row;
    const isOverride = sku === this.lastSku && !isBlankCell(row.other(overrideColumn));
    this.lastSku = sku;
    if (isOverride) return 'The values for one store view were left out.';
    if (kind === 'unsold')
      return `A row of the type "${textOfCell(row.other(kindColumn))}" is not sold itself, so it was left out.`;
    return kind === 'parent' || kind === 'picture' || this.withVariants.has(row.number) ? '' : undefined;
  }

  private optionsOf(row: SourceRow): Pair[] {
    const { numbered, numerals, named = {}, packed, none } = this.variants.options ?? {};
    const pairs: Pair[] = [];
    for (let n = 1; numbered && n <= MAX_NUMBERED_OPTIONS; n++) {
      const [name, value] = numbered.map((keys) => keys.replaceAll('#', numerals?.[n - 1] ?? String(n)));
      if (!row.has(value)) break;
      pairs.push([textOfCell(row.other(name)) || textOfCell(this.first?.other(name)), textOfCell(row.other(value))]);
    }
    for (const { groups } of packed ? textOfCell(row.other(packed[0])).slice(0, 2000).matchAll(packed[1]) : [])
      pairs.push([groups?.name ?? '', groups?.value ?? '']);
    if (pairs.every(([, value]) => value === ''))
      for (const [name, key] of Object.entries(named)) pairs.push([name, textOfCell(row.other(key))]);
    return pairs
      .map(([name, value]): Pair => [name, textOfCell(this.rows.meant('options', value))])
      .filter(([name, value]) => name !== '' && value !== '' && !none?.test(value));
  }

  private familyOf(parent: Parent | undefined): Cell {
    const { groupColumn, kinds } = this.variants;
    if (groupColumn) return this.first?.other(groupColumn) ?? '';
    const sources = kinds?.variant ? [parent?.cells.sku, parent?.cells.name] : [parent?.cells.family];
    return sources.find((cell) => !isBlankCell(cell)) ?? '';
  }

  private skuFor(row: SourceRow, options: Pair[]): string | undefined {
    const { column, prefix = '', withOptions } = this.layout.madeSku ?? {};
    const base = textOfCell(row.other(column)) || (withOptions ? textOfCell(this.first?.other(column)) : '');
    return base ? skuFrom([prefix + base, ...(withOptions ? options.map(([, value]) => value) : [])]) : undefined;
  }
}
