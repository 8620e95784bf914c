export const party = (fields = {}) => ({
  name: null,
  company: null,
  address: null,
  taxId: null,
  email: null,
  phone: null,
  notes: [],
  ...fields,
});

export const sellerIn = (country) =>
  party({
    name: 'Corner Shop',
    address: { line1: '1 High Street', city: 'Town', country },
    taxId: `${country}123456789`,
  });

/** A line whose price includes its tax. `shares` has its tax at each of the document's rates. */
export function line(payable, shares = [], fields = {}) {
  return {
    kind: 'item',
    sku: 'MUG',
    name: 'Mug',
    quantity: 1,
    unit: 'each',
    unitPrice: payable,
    pricePer: 1,
    total: payable,
    discount: 0,
    tax: shares.reduce((sum, amount) => sum + amount, 0),
    payable,
    taxes: shares.map((amount, rate) => ({ rate, amount })),
    ...fields,
  };
}

/** An unpaid invoice to a walk-in buyer, for what a single test shop cannot issue, such as other currencies. */
export function sampleDocument(lines, percents = [], fields = {}) {
  const sum = (valueOf) => lines.reduce((total, each) => total + valueOf(each), 0);
  return {
    kind: 'invoice',
    number: 'INV-1',
    orderNumber: 7,
    issuedOn: '2026-03-04',
    currency: 'GBP',
    pricesIncludeTax: true,
    seller: sellerIn('GB'),
    buyer: party(),
    shipTo: null,
    lines,
    taxes: percents.map((percent, rate) => ({
      name: 'VAT',
      percent,
      category: 'standard',
      net: sum(({ payable, tax }) => payable - tax),
      amount: sum(({ taxes }) => taxes[rate]?.amount ?? 0),
    })),
    total: sum(({ payable }) => payable),
    settlements: [],
    corrects: null,
    note: null,
    ...fields,
  };
}
