import type { Cell } from '../../files/spreadsheets/index.js';
import type { ProductStatus } from '../../products/index.js';

/** What one row says. A field is absent where the file has no column for it, and null where its cell is empty. */
export interface RowValues {
  sku: string;
  name?: string | null;
  description?: string | null;
  price?: number | null;
  barcode?: string | null;
  barcodes?: { code: string; quantity: number }[];
  unit?: string | null;
  status?: ProductStatus | null;
  family?: string | null;
  options?: Record<string, string>;
  reorderPoint?: number | null;
  stock?: number | null;
  /** Where the stock was counted, as the file names it. */
  location?: string | null;
  /** Set where the shop has that location. */
  locationId?: string;
  bin?: string | null;
  unitCost?: number | null;
  costPer?: number | null;
  pricePer?: number | null;
  taxClass?: string | null;
  weightGrams?: number | null;
  tracksStock?: boolean | null;
}

export type ImportField = Exclude<keyof RowValues, 'locationId'>;

/** In the order in which they choose their columns. */
export const IMPORT_FIELDS = [
  ...['sku', 'name', 'description', 'price', 'barcode', 'barcodes', 'unit', 'status', 'family', 'options'],
  ...[
    'reorderPoint',
    'stock',
    'location',
    'bin',
    'unitCost',
    'costPer',
    'pricePer',
    'taxClass',
    'weightGrams',
    'tracksStock',
  ],
] as readonly ImportField[];

export const NUMBER_FIELDS: readonly ImportField[] = [
  'price',
  'unitCost',
  'stock',
  'reorderPoint',
  'costPer',
  'pricePer',
  'weightGrams',
];

/** A row's cells by what they hold. */
export type RowCells = Partial<Record<ImportField, Cell>>;

/** Without case, accents, spaces, punctuation and the prefix of Google's feeds. */
export function keyOfHeader(header: string): string {
  return header
    .slice(0, 255)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/^g:/, '')
    .replace(/#/g, 'no')
    .replace(/ß/g, 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A header of signs alone, such as `€`, has no key. */
export function identityOf(header: string): string {
  return keyOfHeader(header) || header.trim();
}
