import type { FileHandle } from 'node:fs/promises';
import { readBytes } from './files.js';
import { SAVE_AGAIN, type SourceTable, type TableOptions, UnreadableFileError } from './table.js';

const OTHER_FORMATS: [RegExp, string][] = [
  [
    /^\xD0\xCF.\xE0\xA1\xB1/,
    'This is an old Excel file (XLS), or a workbook with a password. Save it as XLSX or CSV, without a password.',
  ],
  [/^%PDF-/, 'This is a PDF. Send the spreadsheet that it was made from.'],
  [/^(\xEF\xBB\xBF)?\s*<(\?xml|!doctype|html|table)/i, `This is an XML or HTML file. ${SAVE_AGAIN}`],
];

/**
 * Opens CSV, TSV or XLSX, told apart by content. The caller closes the table, and then the file.
 *
 * @throws UnreadableFileError, as do the table's rows
 */
export async function openTable(file: FileHandle, options: TableOptions = {}): Promise<SourceTable> {
  const start = (await readBytes(file, 0, 64)).toString('latin1');
  if (start === '') throw new UnreadableFileError('The file is empty. Save or export it again, and send that.');
  const refusal = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (refusal) throw new UnreadableFileError(refusal[1]);
  if (start.startsWith('PK\x03\x04')) return (await import('./workbook.js')).openWorkbook(file, options);
  return (await import('./delimited.js')).openDelimited(file, options);
}
