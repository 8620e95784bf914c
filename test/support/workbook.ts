import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const relationships = (pairs) =>
  `<Relationships>${pairs.map(([type, target], index) => `<Relationship Id="rId${index}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`).join('')}</Relationships>`;

export function zipOf(parts) {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

/**
 * An XLSX file with shared strings, from rows by sheet name. A cell is a string, a number, or `{ attributes, xml }`.
 * Style 1 is a date, and style 2 pads to 13 digits. The styles from 3 have `formats`, each a code or a built-in id.
 * `merges` lists ranges such as `A1:B2` by sheet name.
 */
export function workbookOf(sheets, { formats = [], merges = {} } = {}) {
  const styles = [0, 14, '0000000000000', ...formats].map((format, index) =>
    typeof format === 'string' ? { id: 164 + index, code: format } : { id: format },
  );
  const codes = styles.map(({ id, code }) => (code ? `<numFmt numFmtId="${id}" formatCode="${escape(code)}"/>` : ''));
  const mergesOf = (ranges) =>
    ranges ? `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>` : '';
  const strings = [];
  const cellOf = (cell, reference) => {
    if (cell === '') return '';
    if (typeof cell === 'string') return `<c r="${reference}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    return `<c r="${reference}" ${cell.attributes ?? ''}>${cell.xml ?? `<v>${cell}</v>`}</c>`;
  };
  const rowOf = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellOf(cell, `${String.fromCharCode(65 + column)}${index + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const worksheets = names.map((name, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map((cells, row) => (cells.length > 0 ? rowOf(cells, row) : '')).join('')}</sheetData>${mergesOf(merges[name])}</worksheet>`,
  ]);
  return zipOf({
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="rId${index}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...worksheets.map(([path]) => ['worksheet', `/${path}`]),
      ['sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    ...Object.fromEntries(worksheets),
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.map(({ id }) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  });
}
