import { expect, test } from '@jest/globals';
import { readGs1 } from './gs1.js';

const gtin = '04006381333931';

test.each([
  [`01${gtin}`, {}],
  [`\x1d01${gtin}10AB-1\x1d17300415\x1d21S/7\x1d`, { lot: 'AB-1', expiresOn: '2030-04-15', serial: 'S/7' }],
  [`(01) ${gtin} (17) 320200 (10) A(B)`, { lot: 'A(B)', expiresOn: '2032-02-29' }],
  [`10L1\x1d01${gtin}15301200`, { lot: 'L1', expiresOn: '2030-12-31' }],
  [`01${gtin}1530010117300202`, { expiresOn: '2030-02-02' }],
  [`0034006381000000001702${gtin}37024`, { itemCount: 24 }],
  [`01${gtin}308\x1d11250101`, { unitCount: 8 }],
  [`01${gtin}3102000125`, { netGrams: 1250 }],
])('%j is read', (text, data) => {
  expect(readGs1(text)).toEqual({ gtin, ...data });
});

test.each([
  ['a plain GTIN', gtin],
  ['a GTIN that is cut short', '010400638133393'],
  ['a pallet number alone', '00340063810000000017'],
  ['a day that its month lacks', `01${gtin}17300231`],
  ['a thirteenth month', `01${gtin}17301300`],
  ['an empty lot', `01${gtin}10`],
  ['a lot that ran into the next elements', `01${gtin}10LOT-2030-A1730041521S123`],
  ['two different lots', `(01)${gtin}(10)A(10)B`],
  ['a count of nothing', `02${gtin}3700`],
  ['a count in letters', `01${gtin}30x`],
  ['rubbish at the end', `01${gtin}X`],
])('%s is not read', (_name, text) => {
  expect(readGs1(text)).toBeUndefined();
});
