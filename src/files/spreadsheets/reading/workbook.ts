import type { FileHandle } from 'node:fs/promises';
import { posix } from 'node:path';
import { CellStyles } from './cell-styles.js';
import { readMerges } from './merged-cells.js';
import { SharedStrings } from './shared-strings.js';
import {
  HEADER_SEARCH_ROWS,
  SAVE_AGAIN,
  type SourceTable,
  type TableOptions,
  type TableRow,
  topRowsOf,
  UnreadableFileError,
} from './table.js';
import { WorkbookArchive } from './workbook-archive.js';
import { readWorksheet, type WorkbookParts } from './worksheet.js';

const SHEETS_SEARCHED = 20;
const OTHER_ARCHIVES: [part: RegExp, refusal: string][] = [
  [
    /^content\.xml$/,
    'This is an OpenDocument file (ODS), which cannot be imported. Open it in LibreOffice, and save it as XLSX or CSV.',
  ],
  [
    /(^|\/)index(\/document\.iwa|\.zip)$/,
    'This is an Apple Numbers file. In Numbers, choose File, Export To, and then Excel or CSV.',
  ],
  [/^xl\/workbook\.bin$/, `This is a binary Excel workbook (XLSB). ${SAVE_AGAIN}`],
];
const OTHER_ZIP = 'This is a ZIP archive, but no XLSX workbook. Unpack it and send the sheet alone, as XLSX or CSV.';

interface Relationship {
  id: string;
  type: string;
  path: string;
}

interface Sheet {
  name: string;
  path: string;
}

/** The parts that a part refers to. Those of `''` are the package's own. */
async function relationshipsOf(archive: WorkbookArchive, part: string): Promise<Relationship[]> {
  const folder = posix.dirname(part);
  const found: Relationship[] = [];
  await archive.readOutline(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(name, { Id: id = '', Type: type = '', Target: target = '' }) {
      if (name === 'Relationship')
        found.push({ id, type: posix.basename(type), path: posix.resolve('/', folder, target).slice(1) });
    },
  });
  return found;
}

async function visibleSheets(archive: WorkbookArchive, path: string, related: Relationship[]): Promise<Sheet[]> {
  const paths = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]));
  const sheets: Sheet[] = [];
  await archive.readOutline(path, {
    open(element, { name = '', state = 'visible', ...others }) {
      if (element !== 'sheet' || state !== 'visible') return;
      const path = paths.get(Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
      if (path) sheets.push({ name: name.slice(0, 100), path });
    },
  });
  return sheets;
}

/** Rows below known headers count most, then how many headers are known, and then having rows at all. */
function fitOf(top: TableRow[], { scoreHeader }: TableOptions): number {
  const scores = top.map(({ cells }) => scoreHeader?.(cells) ?? 0);
  const score = Math.max(...scores);
  const hasRows = scores.indexOf(score) < top.length - 1 || top.length === HEADER_SEARCH_ROWS;
  return (hasRows && score > 0 ? 1e9 : 0) + score * 2 + Number(hasRows);
}

function notesOn(chosen: Sheet, skipped: Sheet[], sheetCount: number): string[] {
  const names = skipped.map(({ name }) => `"${name}"`).join(', ');
  const notes = names ? [`Only the sheet "${chosen.name}" was read, and not ${names}.`] : [];
  if (sheetCount > SHEETS_SEARCHED)
    notes.push(`Only the first ${SHEETS_SEARCHED} sheets were searched. To import a later one, move it to the front.`);
  return notes;
}

/** The first of the sheets that fit best. */
async function chooseSheet(parts: WorkbookParts, sheets: Sheet[], options: TableOptions): Promise<SourceTable> {
  const filled: (Sheet & { fit: number })[] = [];
  for (const sheet of sheets.slice(0, SHEETS_SEARCHED)) {
    const top = await topRowsOf(readWorksheet(parts, sheet.path));
    if (top.length > 0) filled.push({ ...sheet, fit: fitOf(top, options) });
  }
  const [chosen, ...others] = filled.toSorted((a, b) => b.fit - a.fit);
  if (!chosen) {
    throw new UnreadableFileError(
      `The workbook is empty. Put the rows on a sheet that is not hidden, among the first ${SHEETS_SEARCHED}.`,
    );
  }
  const merges = await readMerges(parts.archive, chosen.path);
  return {
    format: 'xlsx',
    sheet: chosen.name,
    notes: notesOn(chosen, others, sheets.length),
    rows: () => readWorksheet(parts, chosen.path, merges),
    close: () => parts.strings.close(),
  };
}

export async function openWorkbook(file: FileHandle, options: TableOptions): Promise<SourceTable> {
  const archive = await WorkbookArchive.open(file);
  const main = (await relationshipsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? '';
  const related = main.endsWith('.xml') ? await relationshipsOf(archive, main) : [];
  const pathOf = (wanted: string): string | undefined => related.find(({ type }) => type === wanted)?.path;
  if (!pathOf('worksheet'))
    throw new UnreadableFileError(OTHER_ARCHIVES.find(([part]) => archive.has(part))?.[1] ?? OTHER_ZIP);
  const sheets = await visibleSheets(archive, main, related);
  const styles = await CellStyles.load(archive, pathOf('styles'));
  const strings = await SharedStrings.load(archive, pathOf('sharedStrings'));
  try {
    return await chooseSheet({ archive, strings, styles }, sheets, options);
  } catch (error) {
    await strings.close();
    throw error;
  }
}
