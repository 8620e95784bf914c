import { beforeAll, describe, expect, test } from '@jest/globals';
import { hasValidCheckDigit } from '../../../src/common/gtin.js';
import { data, outcome, tally } from '../../support/client.js';
import { importFile } from '../../support/imports.js';
import { unique, useAuditedShop } from '../../support/shop.js';
import { times } from '../../support/wait.js';
import { stockroomOf } from './stockroom.js';

const GS = '\x1d';
const shop = useAuditedShop();
const { lotsOf, move } = stockroomOf(shop);
beforeAll(() => data(shop.admin.patch('/store', { storefront: 'open' })));

let made = 0;
function newGtin() {
  const digits = `1400638${String(++made).padStart(6, '0')}`;
  return [...'0123456789'].map((check) => digits + check).find(hasValidCheckDigit);
}

const scan = (code) => shop.admin.get(`/scans?${new URLSearchParams({ code })}`);
const idsAt = async (path, query) =>
  (await data(shop.admin.get(`${path}?${new URLSearchParams(query)}`))).map(({ id }) => id);
const edit = ({ id }, changes) => shop.admin.patch(`/products/${id}`, changes);
const openSheet = () => data(shop.admin.post('/stock-counts'));
const enter = ({ id }, ...entries) => shop.admin.post(`/stock-counts/${id}/entries`, { entries });
const book = ({ id }) => data(shop.admin.post(`/stock-counts/${id}/posting`));

describe('further barcodes', () => {
  test('survive a PUT and an import that do not know them, and go with an empty list', async () => {
    const barcodes = [{ code: newGtin(), quantity: 12 }, { code: unique('OLD') }];
    const { id, sku, name, price } = await shop.product({ barcodes });
    await data(shop.admin.put(`/products/${id}`, { sku, name, price }));
    expect((await importFile(shop.admin, `SKU,Name,Price,Barcode\n${sku},Cup,3,\n`)).updated).toBe(1);
    const product = await data(shop.admin.get(`/products/${id}`));
    expect(product.barcodes).toEqual([barcodes[0], { ...barcodes[1], quantity: 1 }]);
    expect((await data(shop.admin.put(`/products/${id}`, product))).barcodes).toEqual(product.barcodes);
    expect(await idsAt('/products', { search: barcodes[1].code.slice(2) })).toEqual([id]);

    expect((await data(edit(product, { barcodes: [] }))).barcodes).toEqual([]);
    expect(await outcome(scan(barcodes[0].code))).toBe('404 NOT_FOUND');
    expect(await idsAt('/products', { search: barcodes[0].code })).toEqual([]);
  });

  test.each([
    ['more than 50', Array.from({ length: 51 }, (_value, index) => ({ code: `C${index}` })), 'barcodes'],
    ['two forms of one code', [{ code: '01234565' }, { code: '0012345000065', quantity: 6 }], 'barcodes[1].code'],
    ["the product's own barcode as a case", [{ code: '05901234123457', quantity: 6 }], 'barcodes[0].code'],
    ['a case of nothing', [{ code: 'EMPTY', quantity: 0 }], 'barcodes[0].quantity'],
  ])('refuse %s', async (_name, barcodes, field) => {
    const body = { sku: unique('SKU'), name: 'Cup', price: 1, barcode: '5901234123457', barcodes };
    const { status, body: answer } = await shop.admin.post('/products', body);
    expect([status, answer.error.field]).toEqual([400, field]);
  });

  test('go to one of the products that ask at once, and are free again when it is deleted', async () => {
    const barcodes = [{ code: newGtin(), quantity: 6 }];
    const products = await times(4, () => shop.product());
    const answers = await Promise.all(products.map((product) => edit(product, { barcodes })));
    expect(await tally(answers)).toEqual({ 200: 1, '409 ALREADY_EXISTS': 3 });
    await data(shop.admin.delete(`/products/${(await data(scan(barcodes[0].code))).productId}`));
    const heir = await shop.product({ barcodes });
    expect(await data(scan(barcodes[0].code))).toEqual({ productId: heir.id, quantity: 6 });
  });

  test('may be repeated as a plain barcode, which leaves both products editable and the scan undecided', async () => {
    const code = newGtin();
    const first = await shop.product({ barcodes: [{ code }] });
    const second = await shop.product({ barcode: code });
    await data(edit(first, { barcodes: [{ code, quantity: 2 }] }));
    expect((await idsAt('/products', { barcode: code })).sort()).toEqual([first.id, second.id].sort());
    const { status, body } = await scan(code);
    expect([status, body.error.code]).toEqual([409, 'AMBIGUOUS_BARCODE']);
    expect(body.error.details.skus.sort()).toEqual([first.sku, second.sku].sort());
  });
});

test.each([
  ['barcode', '042100005264', ['04252614', '0042100005264', '00042100005264']],
  ['barcodes', '01234505', ['012000003455', '0012000003455', '00012000003455']],
  ['barcode', '00000096385074', ['96385074', '0000096385074']],
  ['barcodes', '55123457', ['000055123457', '00000055123457']],
])('%s %s is found in every form, everywhere', async (field, code, forms) => {
  const { id } = await shop.product({ name: 'Gum', [field]: field === 'barcode' ? code : [{ code }] });
  const sheet = await openSheet();
  for (const form of [code, ...forms]) {
    for (const path of ['/products', '/storefront/products'])
      for (const query of [{ barcode: form }, { search: form }, { search: `gum ${form}` }])
        expect([path, query, await idsAt(path, query)]).toEqual([path, query, [id]]);
    expect(await data(scan(form))).toEqual({ productId: id, quantity: 1 });
    expect((await data(enter(sheet, { barcode: form, quantity: 1 }))).lines).toMatchObject([{ productId: id }]);
  }
});

describe('a scan', () => {
  test('matches a whole SKU or nothing', async () => {
    const ten = await shop.product({ sku: 'MUG-10', barcode: '4006381333931' });
    for (const code of ['MUG-1', 'MUG-100', 'MUG10', 'MUG-1%', 'Enamel mug', '400638133393', '14006381333931'])
      expect([code, await outcome(scan(code))]).toEqual([code, '404 NOT_FOUND']);
    for (const code of ['mug-10', 'MUG-10\r\n', ']C0MUG-10', ']E04006381333931'])
      expect(await data(scan(code))).toEqual({ productId: ten.id, quantity: 1 });
  });

  test('takes a SKU that looks like GS1 data or a prefix as it is', async () => {
    const gtin = newGtin();
    await shop.product({ barcode: gtin });
    for (const sku of [`01${gtin}`, `]C1${gtin}`]) {
      const { id } = await shop.product({ sku });
      expect((await data(scan(sku))).productId).toBe(id);
    }
  });

  test('reads lot, date and serial from GS1 data in each of its spellings', async () => {
    const { id } = await shop.product({ barcode: '036000291452' });
    const raw = `01000360002914521730020010AB-12${GS}21S/7`;
    for (const code of [raw, `]C1${raw}`, `]d2${raw}`, GS + raw, '(01)00036000291452(17)300200(10)AB-12(21)S/7'])
      expect(await data(scan(code))).toEqual({
        productId: id,
        quantity: 1,
        lot: { code: 'AB-12', expiresOn: '2030-02-28' },
        serial: 'S/7',
      });
    for (const code of ['(01)00036000291452(17)300231(10)A', `01${newGtin()}10A`])
      expect(await outcome(scan(code))).toBe('404 NOT_FOUND');
  });

  test('gives a lot without a date the one that the shop knows', async () => {
    const barcode = newGtin();
    const product = await shop.product({ barcode, tracksLots: true });
    await data(move(product, 1, { lot: { code: 'known', expiresOn: '2060-01-31' } }));
    expect((await data(scan(`01${barcode}10KNOWN`))).lot).toEqual({ code: 'KNOWN', expiresOn: '2060-01-31' });
    expect((await data(scan(`01${barcode}10NEW`))).lot).toEqual({ code: 'NEW', expiresOn: null });
  });

  test('counts cases, what a label says that they hold, and grams', async () => {
    const [each, box, cheese] = [newGtin(), newGtin(), newGtin()];
    await shop.product({ barcode: each, barcodes: [{ code: box, quantity: 12 }] });
    await shop.product({ barcode: cheese, unit: 'g' });
    const quantities = {
      [box]: 12,
      [`01${box}`]: 12,
      [`02${each}3724`]: 24,
      [`02${box}373`]: 36,
      [`01${box}3010`]: 10,
      [`01${each}3103000350`]: 1,
      [`01${cheese}3103000350`]: 350,
    };
    for (const [code, quantity] of Object.entries(quantities))
      expect([code, (await data(scan(code))).quantity]).toEqual([code, quantity]);
  });
});

describe('a count entry', () => {
  test('counts a case code as its units, up to the limit of a quantity', async () => {
    const [barcode, code] = [newGtin(), newGtin()];
    const product = await shop.product({ barcode, barcodes: [{ code, quantity: 12 }] });
    const sheet = await openSheet();
    await data(enter(sheet, { barcode: code, quantity: 2 }, { barcode, quantity: 5, mode: 'add' }));
    expect(await outcome(enter(sheet, { barcode: code, quantity: 100_000_000 }))).toBe('400 VALIDATION_ERROR');
    expect(await outcome(enter(sheet, { barcode: newGtin(), quantity: 1 }))).toBe('404 NOT_FOUND');
    await book(sheet);
    expect((await shop.stock(product)).onHand).toBe(29);
  });

  test('takes the lot from GS1 data, unless it names one or the product tracks none', async () => {
    const [tracked, plain] = [newGtin(), newGtin()];
    const milk = await shop.product({ barcode: tracked, tracksLots: true });
    const soap = await shop.product({ barcode: plain });
    const sheet = await openSheet();
    const entries = [
      { barcode: `]C102${tracked}10L1${GS}17600131376`, quantity: 2 },
      { barcode: `01${tracked}10L1`, quantity: 3, lot: { code: 'L2' } },
      { barcode: `01${plain}10L1${GS}21S1`, quantity: 4 },
    ];
    await data(enter(sheet, ...entries));
    await book(sheet);
    expect([await lotsOf(milk), (await shop.stock(soap)).onHand]).toEqual([['L1 12/0', 'L2 3/0'], 4]);
    expect((await data(scan(`01${tracked}10L1`))).lot.expiresOn).toBe('2060-01-31');
  });
});

describe('a serial', () => {
  test('scans by itself, unless it is also a SKU or two products have it', async () => {
    const [own, shared, sku] = [unique('SN'), unique('SN'), unique('SN')];
    const [phone, tablet] = await times(2, () => shop.product({ tracksSerials: true }));
    await data(move(phone, 3, { serials: [own, shared, sku] }));
    await data(move(tablet, 1, { serials: [shared] }));
    const cable = await shop.product({ sku });
    expect(await data(scan(own.toLowerCase()))).toEqual({ productId: phone.id, quantity: 1, serial: own });
    expect(await data(scan(sku))).toEqual({ productId: cable.id, quantity: 1 });
    for (const code of [shared, own.slice(0, -1)]) expect(await outcome(scan(code))).toBe('404 NOT_FOUND');
  });

  test('is counted once, from GS1 data or by itself, however often it is scanned', async () => {
    const [barcode, first, second, lost] = [newGtin(), unique('SN'), unique('SN'), unique('SN')];
    const phone = await shop.product({ barcode, tracksSerials: true });
    await data(move(phone, 3, { serials: [first, second, lost] }));
    const sheet = await openSheet();
    for (const code of [`]d201${barcode}10L1${GS}21${first}`, second, first])
      await data(enter(sheet, { barcode: code, quantity: 1, mode: 'add' }));
    await book(sheet);
    expect((await shop.stock(phone)).onHand).toBe(2);
    await data(move(phone, -2, { serials: [first, second] }));
  });
});
