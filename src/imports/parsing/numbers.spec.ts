import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { formatShownBy, scaled, takeApart, toDecimal } from './numbers.js';

const read = (text, format) => toDecimal(takeApart(text), format);

test.each([
  ['en-US', 'USD', 'decimal_point'],
  ['en-IN', 'INR', 'decimal_point'],
  ['de-CH', 'CHF', 'decimal_point'],
  ['de-DE', 'EUR', 'decimal_comma'],
  ['fr-FR', 'EUR', 'decimal_comma'],
  ['pt-BR', 'BRL', 'decimal_comma'],
  ['sv-SE', 'SEK', 'decimal_comma'],
  ['pl-PL', 'PLN', 'decimal_comma'],
])('any amount as %s writes it shows its format and is read exactly', (locale, currency, format) => {
  const writer = new Intl.NumberFormat(locale, { style: 'currency', currency });
  const roundTrips = (amount) => {
    const text = writer.format(amount / 100);
    expect([formatShownBy(takeApart(text).digits), scaled(read(text, format), 2)]).toEqual([format, amount]);
  };
  fc.assert(
    fc.property(
      fc.maxSafeNat().map((n) => n % 10 ** (1 + (n % 12))),
      roundTrips,
    ),
    { seed: 1 },
  );
});

test.each([
  ['1,234', 'either'],
  ['1.234', 'either'],
  ['0.125', 'decimal_point'],
  ['1234,567', 'decimal_comma'],
  ['1.234.567', 'decimal_comma'],
  ['12,-', 'decimal_comma'],
  ['1 234', undefined],
  ['1.2.3', undefined],
])('%s shows %s', (text, shown) => expect(formatShownBy(takeApart(text).digits)).toBe(shown));

test.each([
  ['1,50', 'with a decimal point'],
  ['2.00E+01', 'scientific notation'],
  ['12 34', 'not a number'],
  ['$', 'not a number'],
  ['.', 'not a number'],
  ['5%', 'not a number'],
])('%s is refused', (text, cause) => expect(read(text, 'decimal_point').message).toContain(cause));

test.each([
  ['1.005', 101, false],
  ['1.0049', 100, false],
  ['-0.00', 0, false],
  ['($1.50)', 150, true],
])('%s is %i hundredths, rounded half up', (text, hundredths, isNegative) => {
  const decimal = read(text, 'decimal_point');
  expect([scaled(decimal, 2), decimal.isNegative]).toEqual([hundredths, isNegative]);
});
