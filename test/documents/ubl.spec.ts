import { expect, test } from '@jest/globals';
import { invoiceUbl } from '../../src/invoices/ubl/invoice-ubl.js';
import { checkedFigures, readUbl, testByOfficialRules } from '../support/e-invoice.js';
import { line, party, sampleDocument, sellerIn } from './sample-documents.js';

const MARKUP = '</cbc:Name><x a="1"/> &amp; ]]> 😀';
const HOSTILE = sampleDocument([line(1200, [200], { name: MARKUP, unit: MARKUP, sku: ' ' })], [20], {
  buyer: party({ name: `A\u0001\ud800\uffffB`, address: { country: 'germany' } }),
  shipTo: { line1: MARKUP, country: 'Atlantis' },
  note: 'Gate #123# ##abc#',
});

const EDGES = [
  ['an untaxed sale', sampleDocument([line(999)]), ['O - 9.99 0.00']],
  ['yen', sampleDocument([line(1100, [100])], [10], { currency: 'JPY' }), ['S 10 1000 100']],
  [
    'yen whose rounding adds up to more than the rules allow',
    sampleDocument(
      [1, 2, 3].map(() => line(115, [11])),
      [10],
      { currency: 'JPY', kind: 'credit_note' },
    ),
    ['S 10.58 312 33'],
  ],
  [
    'dinars in whole hundredths',
    sampleDocument([line(3190, [290], { quantity: 3, unitPrice: 1101, total: 3303, discount: 113 })], [10], {
      currency: 'KWD',
    }),
    ['S 10 2.90 0.29'],
  ],
  ['a net that layers took below 0', sampleDocument([line(1, [1, 1])], [60, 60]), ['S 120 -0.01 0.02']],
  ['a tax without a rate', sampleDocument([line(3700, [700])], [0]), ['S 23.33 30.00 7.00']],
  ['a seller in Kosovo', sampleDocument([line(118, [18])], [18], { seller: sellerIn('XK') }), ['S 18 1.00 0.18']],
  ['hostile text', HOSTILE, ['S 20 10.00 2.00']],
];

function refusalOf(document) {
  try {
    return invoiceUbl(document);
  } catch (error) {
    return error;
  }
}

test.each(EDGES)('the sums hold for %s', (_name, document, rates) => {
  expect(checkedFigures(invoiceUbl(document)).rates).toEqual(rates);
});

test("users' text stays text", () => {
  const root = readUbl(invoiceUbl(HOSTILE));
  expect(root.get('InvoiceLine/Item/Name')).toBe(MARKUP);
  expect(root.get('AccountingCustomerParty/Party/PartyLegalEntity/RegistrationName')).toBe('A   B');
  expect(root.get('AccountingCustomerParty/Party/PostalAddress/Country/IdentificationCode')).toBe('DE');
});

test('a refusal names all that is missing', () => {
  const taxes = [{ name: 'EU', percent: 0, category: 'reverse_charge', net: 100, amount: 0 }];
  const document = sampleDocument([line(100, [0])], [], { taxes, seller: party(), shipTo: { country: 'Atlantis' } });
  expect(refusalOf(document).details.missing).toEqual([
    'seller.name',
    'seller.address',
    'seller.taxId',
    'buyer.address.country',
    'buyer.name',
    'buyer.taxId',
  ]);
});

test.each([
  ['need more than two decimals', sampleDocument([line(1001)], [], { currency: 'KWD' })],
  ['no percentage of its net amount', sampleDocument([line(500, [500])], [0])],
  ['below 0.5%', sampleDocument([line(100_250, [250])], [0.25])],
])('what the standard cannot hold is refused: %s', (reason, document) => {
  expect(refusalOf(document)).toMatchObject({ code: 'UBL_UNAVAILABLE', message: expect.stringContaining(reason) });
});

testByOfficialRules('accept the edge cases, and refuse a file whose total is a cent off', async (judge) => {
  const files = EDGES.map(([, document]) => invoiceUbl(document));
  const broken = files[0].replace('9.99</cbc:TaxInclusiveAmount>', '9.98</cbc:TaxInclusiveAmount>');
  const { code, report } = await judge([broken, ...files]);
  expect(report.split('\n')).toEqual([
    expect.stringMatching(/^0\.xml: \[BR-CO-1[56]\]/),
    `${files.length} of ${files.length + 1} documents are valid`,
  ]);
  expect(code).toBe(1);
});
