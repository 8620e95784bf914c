import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { data, outcome } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { testWith } from '../support/tools.js';

const LONG_SKU = 'WAREHOUSE-NORTH-AISLE-12-SHELF-4-BIN-0007';
const LONGEST_IN_BARS = 'SHIRT-LINEN-XL-MIDNIGHTBLUE';
const WIDEST = '茶'.repeat(100);
/** Each product, and what a scanner reads from its label. */
const KINDS = [
  [{ barcode: '4006381333931', sku: 'MUG-1', price: 1999 }, 'EAN-13:4006381333931'],
  [{ barcode: '036000291452', name: 'Crème brûlée dish with a very long name, '.repeat(5) }, 'UPC-A:036000291452'],
  [{ barcode: '96385074', name: 'Чайник' }, 'EAN-8:96385074'],
  [{ barcode: '04252614' }, 'UPC-E:04252614'],
  [{ barcode: '14006381333938' }, 'CODE-128:14006381333938'],
  [{ sku: LONGEST_IN_BARS }, `CODE-128:${LONGEST_IN_BARS}`],
  [{ barcode: '4006381333932' }, 'CODE-128:4006381333932'],
  [{ sku: '5901234123457' }, 'CODE-128:5901234123457'],
  [{ sku: 'Tea^065(b)-Green' }, 'CODE-128:Tea^065(b)-Green'],
  [{ sku: LONG_SKU, name: 'Stainless steel shelf bracket '.repeat(6) }, `QR-Code:${LONG_SKU}`],
  [{ sku: 'KÄSE^1' }, 'QR-Code:KÄSE^1'],
  [{ barcode: WIDEST, price: 1_000_000_000_000 }, `QR-Code:${WIDEST}`],
];

const shop = useShop();
const ids = [];
beforeAll(async () => {
  for (const [fields] of KINDS) ids.push((await shop.product(fields)).id);
});

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });

async function print(query) {
  const response = await shop.admin.get(`/labels?${query}`).responseType('blob').expect(200);
  expect(response.type).toBe('application/pdf');
  const file = join(mkdtempSync(join(process.env.TEST_SCRATCH, 'labels-')), 'labels.pdf');
  writeFileSync(file, response.body);
  return file;
}

/** What a scanner reads from each page, as a printer of that resolution prints it: each dot is black or white. */
function scanned(file, dpi) {
  run('pdftoppm', '-r', String(dpi), '-mono', file, file);
  const pages = readdirSync(dirname(file)).filter((name) => name.endsWith('.pbm'));
  const read = (page) =>
    run('zbarimg', '--quiet', '--nodbus', '-Supca.enable', '-Supce.enable', join(dirname(file), page));
  return pages.sort().map((page) => read(page).trim().split('\n').sort());
}

for (const paper of ['a4', 'letter']) {
  testWith('pdftoppm', 'zbarimg')(`a scanner reads every kind of barcode from ${paper}`, async () => {
    const file = await print(`product_ids=${ids}&paper=${paper}`);
    expect(scanned(file, 300)).toEqual([KINDS.map(([, code]) => code).sort()]);
  });
}

for (const [size, dpi, tooLongForBars] of [
  ['', 203, /^CODE-128(?=:(SHIRT|Tea))/],
  ['width_mm=62&height_mm=29&dpi=300', 300],
  ['width_mm=100&height_mm=50', 203],
]) {
  testWith('pdftoppm', 'zbarimg')(
    `a roll of ${size || 'the usual size'} has a readable label on each page`,
    async () => {
      const codes = KINDS.map(([, code]) => [tooLongForBars ? code.replace(tooLongForBars, 'QR-Code') : code]);
      expect(scanned(await print(`product_ids=${ids}&paper=roll&${size}`), dpi)).toEqual(codes);
    },
  );
}

testWith(
  'pdftoppm',
  'zbarimg',
  'pdftotext',
)('the smallest label holds an EAN-13 and a whole price, and refuses what would be unreadable', async () => {
  const smallest = 'paper=roll&width_mm=32&height_mm=20';
  const file = await print(`product_ids=${ids[0]},${ids.at(-2)}&${smallest}`);
  expect(scanned(file, 203)).toEqual([[KINDS[0][1]], [KINDS.at(-2)[1]]]);
  expect(run('pdftotext', file, '-').match(/\d+\.\d\d USD/g)).toEqual(['19.99 USD', '10.00 USD']);
  expect(await outcome(shop.admin.get(`/labels?product_ids=${ids.at(-1)}&${smallest}`))).toBe('400 VALIDATION_ERROR');
});

testWith('pdftotext')('copies fill the sheets after the skipped labels, with name, SKU and price', async () => {
  const pagesOf = async (query) =>
    run('pdftotext', await print(`product_ids=${ids[0]}&${query}`), '-')
      .split('\f')
      .slice(0, -1);
  const count = (pages, text) => pages.map((page) => page.split(text).length - 1);
  const pages = await pagesOf('copies=30&skip=22');
  for (const text of ['Enamel mug', 'MUG-1', '19.99 USD']) expect(count(pages, text)).toEqual([2, 24, 4]);
  expect(count(await pagesOf('copies=60&paper=letter'), 'MUG-1')).toEqual([30, 30]);
});

test('too many labels, a skip beyond the sheet, a size without a roll and a deleted product are refused', async () => {
  const deleted = await shop.product();
  await data(shop.admin.delete(`/products/${deleted.id}`));
  const ask = (query) => outcome(shop.admin.get(`/labels?product_ids=${query}`));
  expect(await ask(`${ids[0]},${ids[1]}&copies=1501`)).toBe('400 VALIDATION_ERROR');
  expect(await ask(`${ids[0]}&skip=24`)).toBe('400 VALIDATION_ERROR');
  expect(await ask(`${ids[0]}&width_mm=50`)).toBe('400 VALIDATION_ERROR');
  expect(await ask(`${ids[0]},${deleted.id}`)).toBe('404 NOT_FOUND');
});
