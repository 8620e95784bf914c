import type { ProductStatus } from '../../../products/index.js';
import type { ImportField } from '../fields.js';
import type { NumberFormat } from '../numbers.js';

/** How a system spreads one article over several rows. Columns are named by their keys, and `a b` is the first that exists. */
export interface Variants {
  /** The column that tells rows apart, and the words in it for each kind of row that is not simply a product. */
  kindColumn?: string;
  kinds?: { parent?: RegExp; variant?: RegExp; picture?: RegExp; unsold?: RegExp };
  /** Rows share an article until this column holds something new. With a `kindColumn`, variants follow their product. */
  groupColumn?: string;
  /** A variant names its parent in this column, by SKU or as `id:` and the parent's id. */
  parentColumn?: string;
  /** A parent lists its variants in this column, as `sku=A,size=S|sku=B,size=M`. */
  childrenColumn?: string;
  /** A further row for the SKU above it, such as a translation, has something in this column. */
  overrideColumn?: string;
  /** What a variant takes from its article where its own cell is blank. */
  inherits?: ImportField[];
  surchargeColumn?: string;
  optionColumns?: RegExp;
  options?: {
    /** Pairs of columns, with `#` for their number. */
    numbered?: [name: string, value: string];
    /** What stands for `#` where that is no digit. */
    numerals?: string[];
    /** Options that have a column to themselves. */
    named?: Record<string, string>;
    /** A column that holds them all, and how to find each. */
    packed?: [column: string, pattern: RegExp];
    /** The value of an article that has no options. */
    none?: RegExp;
  };
}

/** Something that a cell says of its product, and that an import cannot carry over. */
export interface Caution {
  column: string;
  cell: RegExp;
  message: string;
}

/** The export of another system, as data. */
export interface Layout {
  name: string;
  /** Each of these must match the key of some header, and `unless` none. */
  signs: RegExp[];
  unless?: RegExp;
  /** For each field its headers' keys, the likeliest first. */
  headers: Partial<Record<ImportField, string>>;
  /** Fields that take the first of their columns that a row has filled. */
  firstFilled?: ImportField[];
  /** Headers of counts that name a `place`. */
  placedStock?: RegExp;
  /** Turns the header of a count into that of a newer one, which replaces it where it is filled. */
  newStock?: [RegExp, string];
  /** Columns that look as if they mattered, and do not. */
  quiet?: RegExp;
  /** Columns that do not hold what their header usually means. They are named in a warning. */
  misleading?: RegExp;
  cautions?: Caution[];
  /** The column that tells services from goods. */
  serviceColumn?: string;
  /** The yes of a system that leaves the cell blank for no. */
  tick?: RegExp;
  statusWords?: Record<string, ProductStatus>;
  /** The price of an item for which the till asks each time. */
  openPrice?: RegExp;
  /** Cells that the system writes for another value, or for none. */
  replacements?: Partial<Record<ImportField, [written: RegExp, meant: string][]>>;
  /** Where a blank SKU comes from: a prefix and a column, and the options too if several rows share that column. */
  madeSku?: { column: string; prefix?: string; withOptions?: boolean; source: string };
  /** How it writes numbers, where no number in the file shows that. */
  numberFormat?: NumberFormat;
  /** It keeps prices with more decimals than a currency has. */
  roundsPrices?: boolean;
  weightUnit?: string;
  variants?: Variants;
}

/** A sign that any of these keys gives. */
export function anyKeyOf(keys: string): RegExp {
  return new RegExp(`^(${keys.replace(/\s+/g, '|')})$`);
}
