import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { barcodeForms, expandUpcE, hasValidCheckDigit } from './gtin.js';

test.each([
  ['04252614', '042100005264'],
  ['01234505', '012000003455'],
  ['01234531', '012300000451'],
  ['01234543', '012340000053'],
  ['01234565', '012345000065'],
  ['04252615', undefined],
  ['96385074', undefined],
])('the UPC-E %s stands for %s', (upcE, upcA) => {
  expect(expandUpcE(upcE)).toBe(upcA);
});

test.each([
  ['042100005264', ['00042100005264', '0042100005264', '042100005264', '04252614']],
  ['96385074', ['00000096385074', '0000096385074', '000096385074', '96385074']],
  ['4006381333931', ['04006381333931', '4006381333931']],
  ['14006381333938', ['14006381333938']],
  ['00001234', ['00001234']],
  ['MUG-1', ['MUG-1']],
])('%s has the forms %j', (code, forms) => {
  expect(barcodeForms(code).sort()).toEqual(forms);
});

test('a code is among the forms of each of its forms, so it does not matter which one is stored', () => {
  const digit = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9 }));
  const codes = fc
    .constantFrom(8, 12, 13, 14)
    .chain((length) => fc.array(digit, { minLength: length, maxLength: length }));
  const withAnyCheckDigit = fc.property(codes, (digits) => {
    const all = [...'0123456789'].map((check) => digits.slice(0, -1).join('') + check);
    expect(all.filter(hasValidCheckDigit)).toHaveLength(1);
    for (const code of all) for (const form of barcodeForms(code)) expect(barcodeForms(form)).toContain(code);
  });
  fc.assert(withAnyCheckDigit, { seed: 1, numRuns: 300 });
});
