import type { FileHandle } from 'node:fs/promises';
import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { groupBy } from '../../../common/group-by.js';
import { decode, detectEncoding } from './encoding.js';
import {
  finishRow,
  HEADER_SEARCH_ROWS,
  MAX_ROW_LENGTH,
  type SourceTable,
  type TableOptions,
  type TableRow,
  UnreadableFileError,
} from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t ]*(\r\n|\r|\n)/i;
const END_OF_FILE_MARK = '\x1A';
const STRAY_QUOTE =
  'A cell starts with a quote (") that is never closed, so it runs into the rows below. Close or remove the quote.';

interface Layout {
  size: number;
  encoding: string;
  delimiter: string;
}

interface ParsedRecord {
  record: string[];
  raw: string;
}

/** The parser keeps the quotes of a cell that goes on after its closing one, if only with padding. */
function withoutStrayQuotes(cell: string, raw: string, row: number): string {
  if (!cell.startsWith('"') || raw.includes(`"${cell.replaceAll('"', '""')}"`)) return cell;
  if (/^".*"\s+$/s.test(cell)) return cell.trimEnd().slice(1, -1);
  if (/[\r\n]/.test(cell)) throw new UnreadableFileError(STRAY_QUOTE, row);
  return cell;
}

/** Undoes the two ways to keep a spreadsheet from evaluating text. */
function unguarded(cell: string): string {
  if (/^'+[=+\-@\t\r]/.test(cell)) return cell.slice(1);
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}

async function* readRows(file: FileHandle, { size, encoding, delimiter }: Layout): AsyncGenerator<TableRow> {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
    relax_quotes: true,
    relax_column_count: true,
    ltrim: true,
    raw: true,
  });
  const parsed: ParsedRecord[] = [];
  parser.on('data', (record: ParsedRecord) => parsed.push(record));
  const isWhole = finished(parser).then(
    () => true,
    () => false,
  );
  let number = 0;

  function* drain(share: number): Generator<TableRow> {
    for (const { record, raw } of parsed.splice(0)) {
      number++;
      const cleaned = record.map((cell) => unguarded(withoutStrayQuotes(cell, raw, number)));
      const cells = finishRow(number, cleaned);
      if (cells.length > 0 && cells[0] !== END_OF_FILE_MARK) yield { number, cells, width: record.length, share };
    }
  }

  try {
    let isFirst = true;
    let openLength = 0;
    for await (const { text, bytesRead } of decode(file, encoding)) {
      // Excel hides the sep= line, so it has no row number.
      await new Promise((resolve) => parser.write(isFirst ? text.replace(SEP_LINE, '') : text, resolve));
      isFirst = false;
      openLength = parsed.length > 0 ? 0 : openLength + text.length;
      if (openLength > MAX_ROW_LENGTH) {
        const limit = MAX_ROW_LENGTH.toLocaleString('en');
        throw new UnreadableFileError(
          `The row has over ${limit} characters. Close any quote (") that is left open, or shorten its texts.`,
          number + 1,
        );
      }
      yield* drain(bytesRead / size);
    }
    parser.end();
    const hasEnded = await isWhole;
    yield* drain(1);
    if (!hasEnded) throw new UnreadableFileError(STRAY_QUOTE, parser.info.records + 1);
  } finally {
    parser.destroy();
  }
}

/** Known headers count most, then how many rows have the same width, then that width. */
async function fitOf(file: FileHandle, layout: Layout, { scoreHeader = () => 0 }: TableOptions): Promise<number> {
  const top: TableRow[] = [];
  try {
    for await (const row of readRows(file, layout)) if (top.push(row) === HEADER_SEARCH_ROWS) break;
  } catch (error) {
    // The wrong delimiter makes good quotes look stray. With the right one, the real read reports it.
    if (!(error instanceof UnreadableFileError)) throw error;
  }
  const split = top.filter(({ cells }) => cells.length > 1);
  const evenness = [...groupBy(split, ({ cells }) => cells.length)].map(([width, rows]) => rows.length * 1e4 + width);
  return Math.max(0, ...split.map(({ cells }) => scoreHeader(cells))) * 1e7 + Math.max(0, ...evenness);
}

async function declaredDelimiter(file: FileHandle, encoding: string): Promise<string | undefined> {
  for await (const { text } of decode(file, encoding)) return SEP_LINE.exec(text)?.[1];
  return undefined;
}

export async function openDelimited(file: FileHandle, options: TableOptions): Promise<SourceTable> {
  const { name: encoding, note } = await detectEncoding(file, options.encoding);
  const { size } = await file.stat();
  const declared = await declaredDelimiter(file, encoding);
  let best = { delimiter: declared ?? ',', fit: 0 };
  for (const delimiter of declared ? [] : DELIMITERS) {
    const fit = await fitOf(file, { size, encoding, delimiter }, options);
    if (fit > best.fit) best = { delimiter, fit };
  }
  const { delimiter } = best;
  return {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    encoding,
    delimiter,
    notes: note ? [note] : [],
    rows: () => readRows(file, { size, encoding, delimiter }),
    close: () => Promise.resolve(),
  };
}
