import { type FileHandle, open } from 'node:fs/promises';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import type { Settings } from '../common/config/index.js';
import { AppError, StartupError } from '../common/errors/index.js';
import { isId } from '../common/validation/index.js';
import {
  IMPORT_KINDS,
  type ImportDto,
  type ImportIssueDto,
  type ImportKind,
  ImportsService,
  MAX_IMPORT_BYTES,
  NUMBER_FORMATS,
  type NumberFormat,
} from '../imports/index.js';
import { withApp } from './with-app.js';

const SHOWN_ISSUES = 50;
const BAR_WIDTH = 40;

interface Flags {
  kind: ImportKind;
  dryRun: boolean;
  skipInvalid: boolean;
  roundPrices?: boolean;
  locationId?: string;
  mapping?: string;
  numberFormat?: NumberFormat;
  encoding?: string;
}

function drawBar(percent: number): void {
  const bar = '#'.repeat(Math.round((percent / 100) * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
  if (process.stderr.isTTY) process.stderr.write(`\r[${bar}] ${percent}%`);
}

function eraseBar(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1B[K');
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function issueLines(noun: string, issues: ImportIssueDto[], total: number): string[] {
  if (total === 0) return [];
  const lines = issues.slice(0, SHOWN_ISSUES).map(({ row, column, message }) => {
    const place = [row && `Row ${row}`, column].filter(Boolean).join(', ');
    return `  ${place && `${place}: `}${message}`;
  });
  return [
    `${counted(total, noun)}:`,
    ...lines,
    ...(total > SHOWN_ISSUES ? [`  and ${total - SHOWN_ISSUES} more`] : []),
  ];
}

function outcomeOf({ kind, status, dryRun, created, updated, unchanged, skipped, stockChanges }: ImportDto): string {
  if (status !== 'completed') return 'The import failed. Nothing was written.';
  const counts = `${created} created, ${updated} updated, ${unchanged} unchanged, ${skipped} skipped`;
  const ofStock = kind === 'products' ? `; ${counted(stockChanges, 'stock change')}` : '';
  return `${dryRun ? 'Dry run, nothing written' : 'Imported'}: ${counts}${ofStock}.`;
}

function summaryOf(result: ImportDto): string[] {
  const read = result.columns.filter(({ field }) => field).map(({ column, field }) => `${column} as ${field}`);
  const ignored = result.columns.filter(({ column, field }) => column && !field).map(({ column }) => column);
  return [
    ...(read.length > 0 ? [`Read: ${read.join(', ')}`] : []),
    ...(ignored.length > 0 ? [`Ignored: ${ignored.join(', ')}`] : []),
    ...issueLines('warning', result.warnings, result.warningCount),
    ...issueLines('error', result.errors, result.errorCount),
    outcomeOf(result),
  ];
}

async function check(path: string, file: FileHandle, { locationId }: Flags): Promise<void> {
  const stats = await file.stat();
  if (!stats.isFile()) throw new StartupError(`${path} is not a file.`);
  if (stats.size > MAX_IMPORT_BYTES) throw new StartupError(`${path} is larger than 100 MB. Split it.`);
  if (locationId !== undefined && !isId(locationId)) throw new StartupError('--location-id must be a UUID.');
}

async function importFile(settings: Settings, path: string, flags: Flags): Promise<void> {
  const file = await open(path).catch((cause: NodeJS.ErrnoException) => {
    throw new StartupError(
      `Cannot read ${path}: ${cause.code === 'ENOENT' ? 'there is no such file.' : cause.message}`,
    );
  });
  try {
    await check(path, file, flags);
    const request = { ...flags, fileName: basename(path), actorId: null };
    const result = await withApp(settings, (app) =>
      app.get(ImportsService).runNow(request, file, drawBar).finally(eraseBar),
    );
    // Headers come from the file, and must not steer the terminal.
    for (const line of summaryOf(result)) console.log(line.replace(/\p{Cc}/gu, ' '));
    process.exitCode = result.status === 'completed' ? 0 : 1;
  } catch (error) {
    throw error instanceof AppError ? new StartupError(error.message, { cause: error }) : error;
  } finally {
    await file.close();
  }
}

export function addImportCommand(cli: Command, settings: () => Settings): void {
  cli
    .command('import')
    .argument('<file>', 'CSV, TSV or XLSX')
    .description('import products and stock, customers or suppliers, and exit with 1 if that fails')
    .addOption(new Option('--kind <kind>', 'what the file lists').choices(IMPORT_KINDS).default('products'))
    .option('--dry-run', 'report what would happen, and write nothing', false)
    .option('--skip-invalid', 'write the valid rows even if others have errors', false)
    .option('--round-prices', 'round prices that have too many decimals, with a warning for each')
    .option('--location-id <id>', 'where the stock was counted; the default location otherwise')
    .option('--mapping <json>', 'headers and their fields, such as \'{"Art.-Nr.": "sku", "Qty": null}\'')
    .addOption(new Option('--number-format <format>', 'where the file does not show it').choices(NUMBER_FORMATS))
    .option('--encoding <name>', 'of a text file that is not Unicode, such as windows-1251')
    .action((path: string, flags: Flags) => importFile(settings(), path, flags));
}
