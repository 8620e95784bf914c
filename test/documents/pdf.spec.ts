import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { Conventions } from '../../src/invoices/pdf/conventions.js';
import { invoicePdf } from '../../src/invoices/pdf/invoice-pdf.js';
import { receiptPdf } from '../../src/invoices/receipts/receipt-pdf.js';
import { pdfPages } from '../support/downloads.js';
import { testWith } from '../support/tools.js';
import { line, party, sampleDocument } from './sample-documents.js';

const testText = testWith('pdftotext');

test.each([
  ['GB', 'GBP', 123456, '£1,234.56', '04/03/2026', 'A4'],
  ['DE', 'EUR', 123456, '1.234,56 €', '04.03.2026', 'A4'],
  ['US', 'USD', 999_999_999_999_999, '$9,999,999,999,999.99', '03/04/2026', 'LETTER'],
  ['JP', 'JPY', 123456, '¥123,456', expect.stringContaining('2026'), 'A4'],
  ['IQ', 'IQD', 123456, 'IQD 123.456', expect.stringContaining('2026'), 'A4'],
  [undefined, 'USD', 5, '$0.05', '2026-03-04', 'A4'],
])('a seller in %s writes %s in its own way', (country, currency, amount, money, date, paper) => {
  const local = new Conventions(country, currency);
  expect([local.money(amount).replace(/\s/g, ' '), local.date('2026-03-04'), local.paper]).toEqual([
    money,
    date,
    paper,
  ]);
});

testText('every page of a long invoice has the header and its number, and no line is lost', async () => {
  const lines = Array.from({ length: 120 }, (_, index) =>
    line(120, [20], { name: `Thing ${index} ${'long '.repeat(index % 40)}` }),
  );
  const pages = pdfPages(await invoicePdf(sampleDocument(lines, [20])));
  expect(pages.length).toBeGreaterThan(5);
  pages.forEach((page, index) => {
    expect(page).toContain(`Page ${index + 1} of ${pages.length}`);
    if (page.includes('Thing')) expect(page).toMatch(/Item +Quantity +Unit price +Tax +Amount/);
  });
  expect(pages.join('').match(/Thing \d+/g)).toEqual(lines.map((_, index) => `Thing ${index}`));
  expect(pages.join('')).toMatch(/Amount due +£144\.00/);
});

testText('rates that read the same make one row, unless they are layers', async () => {
  const rowsOf = async (document) =>
    pdfPages(await invoicePdf(document))[0]
      .match(/VAT 7% +\S+ +\S+/g)
      .join()
      .replace(/ +/g, ' ');
  const rate = { name: 'VAT', percent: 7, category: 'standard', net: 100, amount: 7 };
  const classes = [line(107, [7]), line(107, [7], { taxes: [{ rate: 1, amount: 7 }] })];
  expect(await rowsOf(sampleDocument(classes, [], { taxes: [rate, rate] }))).toBe('VAT 7% £2.00 £0.14');
  expect(await rowsOf(sampleDocument([line(114, [7, 7])], [7, 7]))).toBe('VAT 7% £1.00 £0.07,VAT 7% £1.00 £0.07');
});

testText('a note of many lines runs on to the next page', async () => {
  const note = Array.from({ length: 80 }, (_, index) => `Remark ${index}`);
  const pages = pdfPages(await invoicePdf(sampleDocument([line(100)], [], { note: note.join('\r\n') })));
  expect(pages.join('').match(/Remark \d+/g)).toEqual(note);
});

testText('a correcting invoice names the credit note that it undoes', async () => {
  const corrects = { number: 'CN-3', issuedOn: '2026-02-01' };
  const [page] = pdfPages(await invoicePdf(sampleDocument([line(100)], [], { corrects })));
  expect(page).toMatch(/Correcting invoice[^]*Credit note +CN-3[^]*01\/02\/2026/);
});

testText('an address of free text loses nothing', async () => {
  const shipTo = {
    line1: 'Ring 1',
    postalCode: '80331',
    city: 'München',
    region: 'Bayern',
    country: 'de',
    gate: 'Gate 4',
  };
  const buyer = party({ address: { postalCode: '0042', country: 'Atlantis' } });
  const [page] = pdfPages(await invoicePdf(sampleDocument([line(100)], [], { shipTo, buyer })));
  for (const text of ['80331 München', 'Bayern', 'Germany', 'Gate 4', '0042', 'Atlantis']) expect(page).toContain(text);
});

const receiptOf = (lines) =>
  receiptPdf({ document: sampleDocument(lines, [20]), at: new Date(0), timeZone: 'UTC', till: null, change: 0 });
const millimetresOf = (file) =>
  [...file.toString('latin1').matchAll(/MediaBox \[0 0 (\S+) (\S+)\]/g)].map(([, ...points]) =>
    points.map((size) => Math.round((size * 25.4) / 72)),
  );

testText('a receipt of 1,000 lines loses none, on pages that a printer driver takes', async () => {
  const lines = Array.from({ length: 1000 }, (_, index) => line(120, [20], { name: `Thing ${index}` }));
  const file = await receiptOf(lines);
  expect(
    pdfPages(file)
      .join('')
      .match(/Thing \d+/g),
  ).toEqual(lines.map(({ name }) => name));
  const [[width, first], [, last], ...more] = millimetresOf(file);
  expect([width, more]).toEqual([80, []]);
  expect(first).toBeLessThanOrEqual(3000);
  expect(last).toBeLessThan(first);
});

testWith('pdftoppm')('a receipt keeps long names in any script within the 72 mm that a printer reaches', async () => {
  const names = ['W'.repeat(200), 'قهوة عربية '.repeat(15), 'Чай с бергамотом '.repeat(10)];
  const file = await receiptOf(names.map((name) => line(999_999_999_999, [20], { name, quantity: 2 })));
  // At 254 dpi a millimetre is 10 dots, and each dot is a byte after the header.
  const hasInk = (x, width) => {
    const args = ['-r', '254', '-gray', '-x', x, '-W', width, '-'].map(String);
    const image = execFileSync('pdftoppm', args, { input: file, maxBuffer: 2 ** 24 });
    return image.subarray(image.indexOf('\n255\n') + 5).some((shade) => shade < 255);
  };
  expect([hasInk(0, 40), hasInk(40, 720), hasInk(760, 40)]).toEqual([false, true, false]);
});
