import { workbookOf, zipOf } from '../../../../test/support/workbook.js';
import { openScratchFile } from './files.js';
import { openTable } from './open-table.js';
import { textOfCell } from './table.js';

const scoreHeader = (cells) => cells.filter((cell) => ['SKU', 'Name', 'Price'].includes(cell)).length;

async function read(content) {
  const file = await openScratchFile();
  try {
    await file.writeFile(await content);
    const table = await openTable(file, { scoreHeader });
    const rows = [];
    try {
      for await (const { cells } of table.rows()) rows.push(cells);
    } finally {
      await table.close();
    }
    return { ...table, rows, texts: rows.map((cells) => cells.map(textOfCell)) };
  } finally {
    await file.close();
  }
}

async function cellOf(format, xml, attributes = '') {
  const sheets = { Goods: [[{ attributes: `s="3" ${attributes}`, xml }]] };
  return (await read(workbookOf(sheets, { formats: [format] }))).rows[0][0];
}

const numberIn = (format, value) => cellOf(format, `<v>${value}</v>`);

describe('a number format', () => {
  test.each([
    ['00000', '731.0', '00731'],
    ['00000', '7.31E2', '00731'],
    ['00000', '0', '00000'],
    ['00000', '12.5', '12.5'],
    ['00000;-00000;00000;@', '88', '00088'],
    ['[$-409]00000_)', '88', '00088'],
    ['000-000', '1042', '001-042'],
    ['000\\ 000', '1042', '001 042'],
    ['00\\.000', '1042', '01.042'],
    ['000.00', '1.1', '001.10'],
    ['"SKU-"0000', '7', 'SKU-0007'],
    ['"PEN"0000', '7', 'PEN0007'],
    ['"R"0', '7', 'R7'],
    ['"No. "General', '7', 'No. 7'],
    ['"A-"@', '7', 'A-7'],
    ['0\\-00000\\-00000\\-0', '3.6000291452E10', '0-36000-29145-2'],
    ['[<=99999]00000;00000\\-0000', '501', '00501'],
    ['[<=99999]00000;00000\\-0000', '5011234', '00501-1234'],
    ['"Yes";;"No"', '0', 'No'],
    ['#,##0', '4006381333931', '4006381333931'],
    ['#\\ ###\\ ##0', '4006381333931', '4006381333931'],
    ['0.00', '4006381333931', '4006381333931'],
    ['0.00E+00', '4006381333931', '4006381333931'],
    ['"$"#,##0.00', '1234', '1234'],
    ['_(* #,##0_);_(* \\(#,##0\\);_(* "-"??_);_(@_)', '0', '0'],
    ['# ?/?', '1.5', '1.5'],
    [';;;', '5', '5'],
    ['General', '1E20', '100000000000000000000'],
    ['General', '1E-7', '0.0000001'],
    [49, '731', '731'],
  ])('%s gives %s the code %s, and keeps its number', async (format, value, text) => {
    expect(await numberIn(format, value)).toMatchObject({ number: Number(value), text });
  });

  test.each([
    ['#,##0.00\\ [$€-407]', '€', 2],
    ['#,##0.00\\ "€";[Red]\\-#,##0.00\\ "€"', '€', 2],
    ['\\€0', '€', 0],
    ['£0.000', '£', 3],
    ['[$USD]\\ 0.00', 'USD', 2],
    ['0.00 USD', 'USD', 2],
    ['0.00 EUR', 'EUR', 2],
    ['"R$"\\ #,##0.00', 'R$', 2],
    ['0.00\\ "zł"', 'zł', 2],
    ['0.00" €/kg"', '€', 2],
    ['_-* #,##0.00\\ _€_-', undefined, 2],
    ['[$-407]0.0#', undefined, 2],
    ['General', undefined, undefined],
    ...[1, 3, 5, 6, 37, 38, 41, 42, 59].map((id) => [id, undefined, 0]),
    ...[2, 4, 7, 8, 39, 40, 43, 44, 60].map((id) => [id, undefined, 2]),
  ])('%s shows the currency %s and %s decimals', async (format, currencySign, shownDecimals) => {
    expect(await numberIn(format, 8.7465)).toEqual({ number: 8.7465, text: '8.7465', currencySign, shownDecimals });
  });

  test("marks a formula's result, also where the formula is shared", async () => {
    expect(await cellOf(2, '<f t="shared" si="0"/><v>8.7465</v>')).toMatchObject({ isCalculated: true });
  });

  test.each([
    ['"A-"@', 'A-17'],
    ['0;0;0;@"/B"', '17/B'],
    ['_(0_);(0);0;_(@_)', '17'],
    ['00000', '17'],
  ])('%s shows the text 17 as %s', async (format, text) => {
    expect(await cellOf(format, '<is><t>17</t></is>', 't="inlineStr"')).toBe(text);
  });

  test.each([
    [9, '19%'],
    [10, '19.00%'],
    ['0.0\\ %', '19.0 %'],
  ])('%s gives a percentage as the text %s, which is no amount', async (format, text) => {
    expect(await numberIn(format, 0.19)).toBe(text);
  });

  test.each([
    ['#,##0,', 'thousands'],
    ['0.0,,"M"', 'thousands'],
    ['[>=1000]0,"k";0', 'thousands'],
    ['[$-F800]dddd\\,\\ mmmm\\ dd', 'date'],
    ['[h]:mm', 'date'],
    [31, 'date'],
    [81, 'date'],
    ['0000 E', 'cannot be read'],
  ])('%s makes the cell unusable', async (format, problem) => {
    expect(await numberIn(format, 1500)).toEqual({ text: '1500', problem: expect.stringContaining(problem) });
  });
});

describe('a merged cell', () => {
  const merged = (rows, ranges) => read(workbookOf({ Goods: rows }, { merges: { Goods: ranges } }));

  test('gives its value to each of its rows, in its first column', async () => {
    const rows = [['Mugs'], ['A', 'Mug', '', 5], ['B'], ['C', '', '', 6], ['D']];
    expect((await merged(rows, ['D2:D3', 'B2:C4', 'A1:D1'])).texts).toEqual([
      ['Mugs'],
      ['A', 'Mug', '', '5'],
      ['B', 'Mug', '', '5'],
      ['C', 'Mug', '', '6'],
      ['D'],
    ]);
  });

  test('makes no row of its own, and takes no value from below an empty first cell', async () => {
    const { texts } = await merged([['A', 'Mug'], [], [], ['B']], ['A1:A2', 'B1:B2', 'B3:B4']);
    expect(texts).toEqual([['A', 'Mug'], ['B']]);
  });

  test('stays one cell where its value was copied into those that it covers', async () => {
    expect((await merged([['Mugs', 'Mugs', 'Mugs']], ['A1:C1'])).texts).toEqual([['Mugs']]);
  });

  test('neither uses nor drops another value that it hides', async () => {
    const { rows } = await merged(
      [
        ['A', 5],
        ['B', 6],
      ],
      ['B1:B2'],
    );
    expect(rows[1][1]).toEqual({ text: '6', problem: expect.stringContaining('unmerge') });
  });

  test('is found among thousands, wherever the pieces of the file end', async () => {
    const rows = Array.from({ length: 6000 }, (_, index) => (index % 2 ? [index] : [index, index]));
    const ranges = Array.from({ length: 3000 }, (_, pair) => `B${pair * 2 + 1}:B${pair * 2 + 2}`);
    const { texts } = await merged(rows, ranges);
    expect(texts.map((cells) => cells[1])).toEqual(rows.map((_, index) => String(index - (index % 2))));
  });

  test('is refused where it overlaps another, or is one of too many', async () => {
    await expect(merged([['A']], ['A1:B2', 'B1:C1'])).rejects.toThrow('overlap');
    await expect(merged([['A']], Array(500_001).fill('A1:A2'))).rejects.toThrow('500,000 merged ranges');
  });
});

describe('the sheet', () => {
  const Template = [['Fill this in'], ['SKU', 'Name', 'Price']];

  test('with rows wins over one with more headers and no rows', async () => {
    const { sheet, notes } = await read(
      workbookOf({
        Template,
        Goods: [
          ['SKU', 'Price'],
          ['A', 5],
        ],
      }),
    );
    expect([sheet, notes]).toEqual(['Goods', ['Only the sheet "Goods" was read, and not "Template".']]);
  });

  test('with only a header wins over prose', async () => {
    expect((await read(workbookOf({ Help: [['Read this'], ['And this']], Template }))).sheet).toBe('Template');
  });

  test('is sought among the first twenty, and a note says so', async () => {
    const sheets = Object.fromEntries(Array.from({ length: 21 }, (_, index) => [`S${index}`, index ? [] : Template]));
    expect((await read(workbookOf(sheets))).notes).toEqual([expect.stringContaining('first 20 sheets')]);
  });
});

test.each([
  ['content.xml', /ODS.*save it as XLSX/],
  ['Index/Document.iwa', /Numbers.*Export To/],
  ['xl/workbook.bin', /XLSB.*Save it as XLSX/],
  ['products.csv', /ZIP.*Unpack it/],
])('an archive with %s is refused by name, with a way on', async (part, message) => {
  await expect(read(zipOf({ [part]: 'a' }))).rejects.toThrow(message);
});
