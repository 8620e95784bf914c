import { NewestFirstQuery } from '../common/paging/index.js';
import { Field, UploadedFile } from '../common/validation/index.js';
import { CONTACT_FIELDS } from './contacts/fields.js';
import { IMPORT_KINDS, IMPORT_STATUSES, type ImportKind, type ImportStatus } from './import.entity.js';
import { IMPORT_FIELDS } from './parsing/fields.js';
import { LAYOUT_NAMES } from './parsing/layouts/known-layouts.js';
import { NUMBER_FORMATS, type NumberFormat } from './parsing/numbers.js';

const MAPPING = {
  optional: true,
  max: 8000,
  multiline: true,
  description: `JSON such as \`{"Art.-Nr.": "sku", "Qty": null}\`: a header's field (${IMPORT_FIELDS.join(', ')}), or null to ignore its column. Customers have ${CONTACT_FIELDS.customers.join(', ')}. Suppliers have ${CONTACT_FIELDS.suppliers.join(', ')}.`,
};
const NUMBER_FORMAT = { optional: true, description: 'Needed only where the file does not show it.' };
const ENCODING = {
  optional: true,
  max: 40,
  description: 'Such as `windows-1251`, for a text file that is not Unicode.',
};

const KIND = { optional: true, description: 'What the file lists. Products by default.' };

export class ImportsQuery extends NewestFirstQuery {
  @Field.choice(IMPORT_KINDS, { optional: true })
  kind?: ImportKind;
}

export class ImportQuery {
  @Field.choice(IMPORT_KINDS, KIND)
  kind?: ImportKind;

  @Field.flag({ default: false, description: 'Report what would happen, and write nothing.' })
  dry_run: boolean;

  @Field.flag({ default: false, description: 'Write the valid rows even if others have errors.' })
  skip_invalid: boolean;

  @Field.flag({ optional: true, description: 'Round prices that have too many decimals, with a warning for each.' })
  round_prices?: boolean;

  @Field.id({
    optional: true,
    description: 'Where stock was counted, unless the file says. The default location otherwise.',
  })
  location_id?: string;

  @Field.text(MAPPING)
  mapping?: string;

  @Field.choice(NUMBER_FORMATS, NUMBER_FORMAT)
  number_format?: NumberFormat;

  @Field.text(ENCODING)
  encoding?: string;
}

export class UploadImportDto {
  @Field.file({ description: 'CSV, TSV or XLSX, of up to 100 MB and 1,000,000 rows.' })
  file: UploadedFile;

  @Field.choice(IMPORT_KINDS, KIND)
  kind?: ImportKind;

  @Field.text(MAPPING)
  mapping?: string;

  @Field.choice(NUMBER_FORMATS, NUMBER_FORMAT)
  numberFormat?: NumberFormat;

  @Field.text(ENCODING)
  encoding?: string;
}

export class ImportIssueDto {
  @Field.integer({ nullable: true, example: 7, description: 'As a spreadsheet numbers it. Null for the whole file.' })
  row: number | null;

  @Field.text({ nullable: true, example: 'Unit Price' })
  column: string | null;

  @Field.text({ example: '"n/a" is not a number.' })
  message: string;
}

export class ImportColumnDto {
  @Field.text({ example: 'Item Code' })
  column: string;

  @Field.text({ nullable: true, example: 'sku', description: 'What it was read as. Null where it was ignored.' })
  field: string | null;
}

export class ImportPreviewRowDto {
  @Field.integer({ example: 2 })
  row: number;

  @Field.texts({ description: 'One for each of `columns`.' })
  cells: string[];

  @Field.json({ nullable: true, description: 'The fields as read, with money in minor units. Null if there are none.' })
  values: object | null;
}

export class ImportSourceDto {
  @Field.choice(['csv', 'tsv', 'xlsx'])
  format: string;

  @Field.choice(LAYOUT_NAMES)
  layout: string;

  @Field.text({ nullable: true, example: 'utf-8' })
  encoding: string | null;

  @Field.text({ nullable: true, example: ';' })
  delimiter: string | null;

  @Field.text({ nullable: true })
  sheet: string | null;

  @Field.integer({ example: 1 })
  headerRow: number;

  @Field.text({ nullable: true, example: 'decimal_comma' })
  numberFormat: string | null;
}

export class ImportTotalsDto {
  @Field.integer({ example: 120 })
  created: number;

  @Field.integer({ example: 3, description: 'Records whose fields or stock changed.' })
  updated: number;

  @Field.integer({ example: 40 })
  unchanged: number;

  @Field.integer({ example: 0, description: 'Rows with errors that `skip_invalid` left out.' })
  skipped: number;

  @Field.integer({ example: 98, description: 'Counts booked in the ledger.' })
  stockChanges: number;

  @Field.integer({ example: 0 })
  errorCount: number;

  @Field.integer({ example: 0 })
  warningCount: number;
}

export class ImportSummaryDto extends ImportTotalsDto {
  @Field.id()
  id: string;

  @Field.choice(IMPORT_KINDS)
  kind: ImportKind;

  @Field.choice(IMPORT_STATUSES, { description: 'A failed import has written nothing.' })
  status: ImportStatus;

  @Field.integer({ min: 0, max: 100, example: 100, description: 'In percent.' })
  progress: number;

  @Field.text({ example: 'products.xlsx' })
  fileName: string;

  @Field.integer({ example: 18_204, description: 'In bytes.' })
  fileSize: number;

  @Field.flag()
  dryRun: boolean;

  @Field.flag()
  skipInvalid: boolean;

  @Field.id()
  locationId: string;

  @Field.id({ nullable: true, description: 'Null for the command line.' })
  actorId: string | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment({ nullable: true })
  finishedAt: Date | null;
}

export class ImportDto extends ImportSummaryDto {
  @Field.list(ImportIssueDto, { description: 'The first 1,000.' })
  errors: ImportIssueDto[];

  @Field.list(ImportIssueDto, { description: 'The first 1,000.' })
  warnings: ImportIssueDto[];

  @Field.list(ImportColumnDto, { description: 'Every column of the file, in order.' })
  columns: ImportColumnDto[];

  @Field.list(ImportPreviewRowDto, {
    description: 'The first ten rows. Empty for customers, of whom a report keeps nothing.',
  })
  preview: ImportPreviewRowDto[];

  @Field.object(ImportSourceDto, { nullable: true, description: 'How the file was read.' })
  source: ImportSourceDto | null;
}

export type ImportReportDto = Omit<ImportDto, keyof ImportSummaryDto>;
