import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { workbookOf, zipOf } from '../../support/workbook.js';
import { issue, read } from './read.js';

const HEADER = ['SKU', 'Name', 'Price', 'Barcode', 'Qty'];
const ROWS = [
  ['0000101209159', 'München mug, blue; large', '19.99', '0012345678905', '12'],
  ['B-2', '12" café table', '1234.50', '4006381333931', '1500'],
  ['C-3', '"Plain" cup', '5.00', '', '0'],
];
const PRODUCTS = [
  { sku: '0000101209159', name: 'München mug, blue; large', price: 1999, barcode: '0012345678905', stock: 12 },
  { sku: 'B-2', name: '12" café table', price: 123_450, barcode: '4006381333931', stock: 1500 },
  { sku: 'C-3', name: '"Plain" cup', price: 500, barcode: null, stock: 0 },
];

const quote = (cell) => (/[",;\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = ({ rows = [HEADER, ...ROWS], delimiter = ',', end = '\n', write = quote } = {}) =>
  rows.map((cells) => cells.map(write).join(delimiter) + end).join('');
const withNumbers = (prices, counts = ['12', '1500', '0']) => [
  HEADER,
  ...ROWS.map(([sku, name, , barcode], index) => [sku, name, prices[index], barcode, counts[index]]),
];

describe('a catalogue gives the same products when it is saved', () => {
  test.each(
    Object.entries({
      'as plain UTF-8': () => csv(),
      'with a byte-order mark': () => `\uFEFF${csv()}`,
      'as UTF-16 with tabs': () => iconv.encode(csv({ delimiter: '\t' }), 'utf-16le', { addBOM: true }),
      'as big-endian UTF-16 without a mark': () => iconv.encode(csv(), 'utf-16be'),
      'as Windows-1252': () => iconv.encode(csv(), 'windows-1252'),
      'with semicolons': () => csv({ delimiter: ';' }),
      'with a sep= line': () => `\uFEFFsep=^\r\n${csv({ delimiter: '^' })}`,
      'with title rows': () => `Price list, spring, all shops\nPrice\n\n${csv({ delimiter: ';' })}`,
      'with empty rows': () => csv({ end: '\n\n,,,,\n  \n' }),
      'with padded cells': () => csv({ write: (cell) => `  ${quote(cell)} ` }),
      'with stray quotes': () => csv({ delimiter: '\t', write: (cell) => cell }),
      'with CRLF': () => csv({ end: '\r\n' }),
      'with CR': () => csv({ end: '\r' }),
      'with mixed line ends and none at the end': () => csv().replace('\n', '\r\n').trimEnd(),
      'with a delimiter after each row': () => csv({ end: ',\n' }),
      'with codes as text formulas': () => csv().replace('0000101209159', '="0000101209159"'),
      'with other headers': () =>
        csv({ rows: [['item code', 'TITLE', 'Unit Price (USD)', 'EAN', 'On_Hand'], ...ROWS] }),
      'with signs and thousands': () =>
        csv({ rows: withNumbers(['$19.99', '$1,234.50', 'USD 5'], ['12', '1,500', '0']) }),
      'with decimal commas': () =>
        csv({ delimiter: ';', rows: withNumbers(['19,99', '1.234,5', '5,-'], ['12,00', '1.500', '0']) }),
      'as XLSX with text': () => workbookOf({ Products: [HEADER, ...ROWS] }),
      'as XLSX with numbers, formulas and a cover sheet': () =>
        workbookOf({
          Notes: [['Price list']],
          Products: [
            ['Spring'],
            [],
            HEADER,
            [
              { attributes: 's="2"', xml: '<v>101209159</v>' },
              ROWS[0][1],
              { xml: '<v>19.990000000000002</v>' },
              ROWS[0][3],
              12,
            ],
            ['B-2', ROWS[1][1], { xml: '<f>2469/2</f><v>1234.5</v>' }, 4006381333931, 1500],
            [
              'C-3',
              {
                attributes: 't="inlineStr"',
                xml: '<is><r><t>"Plain"</t></r><r><t>_x0020_cup</t></r><rPh><t>x</t></rPh></is>',
              },
              5,
              '',
              0,
            ],
          ],
        }),
    }),
  )('%s', async (_way, save) => {
    const { products, errors } = await read(await save());
    expect({ products, errors }).toEqual({ products: PRODUCTS, errors: [] });
  });
});

describe('numbers', () => {
  const prices = (...texts) => `sku;price\n${texts.map((text, index) => `${index};${text}\n`).join('')}`;
  const pricesIn = async (...args) => (await read(...args)).products.map(({ price }) => price);

  test('a later row decides how an earlier one is read', async () => {
    expect(await pricesIn(prices('1.234', '2,50'))).toEqual([123_400, 250]);
  });

  test('an ambiguous file is refused until the format is given', async () => {
    await expect(read(prices('7', '1,234'))).rejects.toMatchObject(issue(3, 'price', 'ambiguous'));
    expect(await pricesIn(prices('7', '1,234'), { numberFormat: 'decimal_point' })).toEqual([700, 123_400]);
  });

  test('a file with both formats names a row of each', async () => {
    await expect(read(prices('1.50', '2,50'))).rejects.toThrow(/Row 2 has a decimal point .* row 3 a decimal comma/);
  });

  test("yen have thousands, and dinars three decimals in the store's own export", async () => {
    expect(await pricesIn(prices('¥1,200'), { currency: 'JPY' })).toEqual([1200]);
    const exported = 'SKU,Name,Description,Price,Barcode,Unit,Status,Family,Options,Reorder point\nA,Mug,,1.250,,,,,,';
    expect(await pricesIn(exported, { currency: 'KWD' })).toEqual([1250]);
    await expect(read(prices('1.250'), { currency: 'KWD' })).rejects.toThrow('ambiguous');
  });

  test("another currency's sign gives a warning", async () => {
    expect((await read(prices('$1', '€2', '€3'))).warnings).toEqual([issue(3, 'price', 'without conversion')]);
  });
});

describe('row errors', () => {
  test("they carry the spreadsheet's row number, the column and the cause", async () => {
    const { errors, products } = await read(
      'sep=,\nList\n\nSKU,Description,Price,EAN,Qty\nA,"two\nlines",1,,\n\nB,,1.005,4.00638E+12,1.5\n,,1,,\nD,,1,50,,3\n',
    );
    expect(products).toMatchObject([{ sku: 'A', description: 'two\nlines' }]);
    expect(errors).toEqual([
      issue(6, 'Price', 'more than 2 decimals'),
      issue(6, 'EAN', 'scientific notation'),
      issue(6, 'Qty', 'not a whole number'),
      issue(7, 'SKU', 'empty'),
      issue(8, null, '6 cells'),
    ]);
  });

  test("a workbook's dates, errors, bare formulas and overlong numbers are not taken as values", async () => {
    const rows = [
      ['SKU', 'Price'],
      [
        { attributes: 's="1"', xml: '<v>46024</v>' },
        { attributes: 't="e"', xml: '<v>#N/A</v>' },
      ],
      [],
      [{ xml: '<v>1.23456789012346E+17</v>' }, { xml: '<f>A1</f>' }],
    ];
    expect((await read(await workbookOf({ rows }))).errors).toEqual([
      issue(2, 'SKU', 'date'),
      issue(2, 'Price', '#N/A'),
      issue(4, 'SKU', 'lost digits'),
      issue(4, 'Price', 'formula'),
    ]);
  });
});

describe('a file is refused with its cause', () => {
  async function claimingTwoGigabytes() {
    const zip = await workbookOf({ Products: [HEADER] });
    zip.writeUInt32LE(2 ** 31, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }

  test.each([
    ['empty', () => '\n\n'],
    ['No column holds the SKU', () => 'a,b\n1,2'],
    ['Two columns are named', () => 'sku,price,Price\nA,1,2'],
    ['never closed', () => 'sku,name\nA,"Mug\nB,Cup'],
    ['never closed', () => 'sku,description\nA,"Mug\nB,12" cup\n'],
    ['encoding option', () => iconv.encode('sku,name\nA,Кружка', 'windows-1251')],
    ['only partly UTF-8', () => Buffer.concat([Buffer.from('sku,name\nA,Münchén\nB,'), Buffer.from([0xfc])])],
    ['old Excel', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['not a CSV', () => Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
    ['no XLSX workbook', () => zipOf({ 'a.txt': 'a' })],
    ['damaged', async () => (await workbookOf({ Products: [HEADER] })).subarray(0, 300)],
    ['unpacks to more than 1 GB', claimingTwoGigabytes],
    ['cell of more than 1 MB', () => workbookOf({ Products: [['x'.repeat(2_000_000)]] })],
    ['over 1,000,000 characters', () => `sku\n${','.repeat(1_100_000)}`],
    ['more than 1000 columns', () => `sku,name\n${'a,'.repeat(1001)}`],
    ['more than 1,000,000 rows', () => `sku\n${'a\n'.repeat(1_000_001)}`],
  ])('%s', async (cause, make) => {
    await expect(read(await make())).rejects.toThrow(cause);
  });

  test('unless the encoding option names its code page', async () => {
    const { products } = await read(iconv.encode('sku,name\nA,Кружка', 'windows-1251'), { encoding: 'windows-1251' });
    expect(products).toEqual([{ sku: 'A', name: 'Кружка' }]);
  });
});
