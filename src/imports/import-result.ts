import type { ContactFile } from './contacts/contact-file.js';
import type { ImportStatus } from './import.entity.js';
import type { ImportReportDto, ImportSourceDto, ImportTotalsDto } from './imports.dto.js';
import type { CatalogueFile } from './parsing/catalogue-file.js';
import type { Issue, Issues } from './parsing/issues.js';

export type Counts = Omit<ImportTotalsDto, 'errorCount' | 'warningCount'>;

export interface ImportResult {
  status: ImportStatus;
  totals: ImportTotalsDto;
  report: ImportReportDto;
}

const NO_COUNTS: Counts = { created: 0, updated: 0, unchanged: 0, skipped: 0, stockChanges: 0 };
export const NO_TOTALS: ImportTotalsDto = { ...NO_COUNTS, errorCount: 0, warningCount: 0 };
export const NO_REPORT: ImportReportDto = { errors: [], warnings: [], columns: [], preview: [], source: null };

type ReadFile = CatalogueFile | ContactFile;

function sourceOf({ table, header, numberFormat }: ReadFile): ImportSourceDto | null {
  if (!table || !header) return null;
  const { format, encoding = null, delimiter = null, sheet = null } = table;
  const layout = 'layout' in header ? header.layout.name : (header.system?.name ?? 'generic');
  return { format, layout, encoding, delimiter, sheet, headerRow: header.row, numberFormat: numberFormat ?? null };
}

/** Without counts, the import has failed. */
export function resultOf(file: ReadFile, errors: Issues, warnings: Issues, counts?: Counts): ImportResult {
  return {
    status: counts ? 'completed' : 'failed',
    totals: { ...(counts ?? NO_COUNTS), errorCount: errors.count, warningCount: warnings.count },
    report: {
      errors: errors.listed,
      warnings: warnings.listed,
      columns: file.header?.columns ?? [],
      preview: file.preview,
      source: sourceOf(file),
    },
  };
}

export function failureOf(file: ReadFile, issue: Issue): ImportResult {
  return resultOf(file, file.errors.with({ listed: [issue], count: 1 }), file.warnings);
}

/** A failure that keeps nothing of the file. */
function refusal(message: string): ImportResult {
  const errors = [{ row: null, column: null, message }];
  return { status: 'failed', totals: { ...NO_TOTALS, errorCount: 1 }, report: { ...NO_REPORT, errors } };
}

export const INTERRUPTED = refusal('The import was interrupted and wrote nothing. Send the file again.');
export const NOT_PRODUCTS = refusal(
  'This looks like a list of people or firms. Import it with kind=customers or kind=suppliers. If it does list products, name its column of SKUs in the mapping.',
);
