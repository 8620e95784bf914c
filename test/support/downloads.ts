import { execFileSync } from 'node:child_process';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';

/** The answer to a request that must succeed, with its bytes as the body. */
export function download(request) {
  return request.responseType('blob').expect(200);
}

/** The rows of a CSV file as objects, by header. */
export function csvRows(file) {
  return parse(file, { bom: true, columns: true });
}

/** The text of each part of an XLSX file, by path. */
export async function xlsxParts(file) {
  const zip = await promisify(yauzl.fromBuffer)(file, { lazyEntries: false });
  const open = promisify(zip.openReadStream.bind(zip));
  const parts = [];
  zip.on('entry', (entry) =>
    parts.push(open(entry).then(async (part) => [entry.fileName, String(await buffer(part))])),
  );
  await new Promise((resolve, reject) => zip.on('end', resolve).on('error', reject));
  return Object.fromEntries(await Promise.all(parts));
}

/** The rows of a sheet as objects, by header. Text stays as the XML has it, and other cells are numbers. */
export function sheetRows(xml) {
  const rows = [];
  let cell;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'row') rows.push([]);
    if (name === 'c') cell = attributes;
  });
  parser.on('text', (text) => {
    if (cell) rows.at(-1).push([cell.r[0], cell.t === 'inlineStr' ? text : Number(text)]);
  });
  parser.write(xml).close();
  const headers = Object.fromEntries(rows.shift());
  return rows.map((cells) => Object.fromEntries(cells.map(([letter, value]) => [headers[letter], value])));
}

export async function xlsxRows(file) {
  return sheetRows((await xlsxParts(file))['xl/worksheets/sheet1.xml']);
}

/** The text of each page. Needs `pdftotext`. */
export function pdfPages(file) {
  return execFileSync('pdftotext', ['-layout', '-', '-'], { input: file, encoding: 'utf8' }).split('\f').slice(0, -1);
}
