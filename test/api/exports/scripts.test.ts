import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';
import { data } from '../../support/client.js';
import { download, pdfPages } from '../../support/downloads.js';
import { unique, useShop } from '../../support/shop.js';
import { testWith } from '../../support/tools.js';

/** It has Fraktur letters, which the built-in fonts lack, and so stands in for a large font of another script. */
const ADDED_FONT = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf');
const WORD = /<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)".*?>(.*?)<\/word>/g;

const shop = useShop({ PDF_FONTS: ADDED_FONT, STORE_LETTERHEAD: 'Corner Shop Ltd | Registered in England' });
const pdfTest = testWith('pdftotext');

/** The words as they stand on the page, each with its letters from left to right. */
function wordsOf(file) {
  const boxes = execFileSync('pdftotext', ['-bbox', '-', '-'], { input: file, encoding: 'utf8' });
  return [...boxes.matchAll(WORD)]
    .map(([, left, top, right, text]) => ({ left: Number(left), top: Math.round(top), right: Number(right), text }))
    .sort((a, b) => a.top - b.top || a.left - b.left);
}

const textOf = (file) =>
  wordsOf(file)
    .map(({ text }) => text)
    .join(' ');
const fromRight = (text) => [...text].reverse().join('');
const fileAt = async (path) => (await download(shop.admin.get(path))).body;
const labelOf = (product) => fileAt(`/labels?product_ids=${product.id}`);
const reportOf = (product) => fileAt(`/reports/stock?format=pdf&product_id=${product.id}`);
const invoiceOf = async (product) => fileAt(`/orders/${(await shop.order(product)).id}/invoice`);
const DOCUMENTS = [
  ['a label', labelOf],
  ['a report', reportOf],
  ['an invoice', invoiceOf],
];

for (const [kind, documentOf] of DOCUMENTS) {
  pdfTest(`${kind} has Hebrew in reading order, beside Latin, digits and brackets`, async () => {
    const product = await shop.product({ name: 'שמן זית XL-2 (750 גרם)', stock: 1 });
    expect(textOf(await documentOf(product))).toContain(`(${fromRight('גרם')} 750) XL-2 ${fromRight('שמן זית')}`);
  });

  pdfTest(`${kind} takes the letters that its font lacks from an added one`, async () => {
    const file = await documentOf(await shop.product({ name: 'Mug 𝔄𝔅', stock: 1 }));
    expect(pdfPages(file)[0]).toContain('𝔄𝔅');
    expect(file.includes('DejaVuMathTeXGyre')).toBe(true);
  });
}

pdfTest('Arabic words run from the right, and their digits from the left', async () => {
  const product = await shop.product({ name: 'زيت ١٢٣ مل' });
  expect(textOf(await labelOf(product))).toContain(`${fromRight('مل')} ١٢٣ ${fromRight('زيت')}`);
});

pdfTest('Arabic letters are joined, which makes them narrower than they are alone', async () => {
  const widthOf = async (name) => {
    const [{ left, right }] = wordsOf(await labelOf(await shop.product({ name })));
    return right - left;
  };
  expect(await widthOf('بببب')).toBeLessThan(3 * (await widthOf('ب')));
});

pdfTest(
  'a long Hebrew name begins at the right of its first line, and is cut short at the left of its last',
  async () => {
    const words = wordsOf(await labelOf(await shop.product({ name: `ראשון ${'אמצע '.repeat(40)}אחרון` })));
    const name = words.filter(({ text }) => /[א-ת…]/.test(text));
    expect(name.findLast(({ top }) => top === name[0].top).text).toBe(fromRight('ראשון'));
    expect(name.find(({ top }) => top === name.at(-1).top).text).toMatch(/^…/);
    expect(name.map(({ text }) => text)).not.toContain(fromRight('אחרון'));
  },
);

test('a font that cannot be used stops the start', async () => {
  await expect(shop.addReplica({ PDF_FONTS: '/no/such.ttf' })).rejects.toThrow(
    'PDF_FONTS names /no/such.ttf, which cannot be used as a font: there is no such file.',
  );
});

pdfTest("a purchase order shows the store's details, its letterhead and where to deliver", async () => {
  const address = { line1: '1 Market Street', city: 'Leeds', country: 'GB' };
  await data(shop.admin.patch('/store', { name: 'Corner Shop Ltd', address }));
  const location = await data(
    shop.admin.post('/locations', {
      code: unique('YARD'),
      name: 'Yard',
      address: { ...address, line1: '9 Dock Road' },
    }),
  );
  const supplier = await data(shop.admin.post('/suppliers', { name: unique('Mill') }));
  const lines = [{ productId: (await shop.product()).id, quantity: 1, unitCost: 100 }];
  const { id } = await data(
    shop.admin.post('/purchase-orders', { supplierId: supplier.id, locationId: location.id, lines }),
  );
  const [page] = pdfPages(await fileAt(`/purchase-orders/${id}?format=pdf`));
  expect(page).toMatch(/Corner Shop Ltd\s+1 Market Street\s+Leeds\s+United Kingdom\s+Registered in England\s+To: /);
  expect(page).toMatch(/Deliver to: Yard\s+9 Dock Road\s+Leeds/);
});
