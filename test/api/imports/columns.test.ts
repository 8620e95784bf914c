import { describe, expect, test } from '@jest/globals';
import { issue, read } from './read.js';

/** One product, with these further headers and cells. */
async function one(headers, cells, options) {
  const { products, errors, warnings } = await read(`SKU;Name;${headers}\nA;Mug;${cells}\n`, options);
  return { ...products[0], errors, warnings };
}

test.each([
  'Art.-Nr.;Artikelbezeichnung;VK-Preis;Lagerbestand;Status\nA;Mug;2,50;3;gesperrt',
  'Référence;Désignation;Prix de vente HT;Quantité;Statut\nA;Mug;2,50;3;Désactivé',
  'Código;Nombre del producto;Precio;Existencias;Estado\nA;Mug;2,50;3;borrador',
  'Codice articolo;Nome;Prezzo di vendita;Giacenza;Attivo\nA;Mug;2,50;3;falso',
  'Artikelnummer;Productnaam;Verkoopprijs (excl. btw);Voorraad;Zichtbaar\nA;Mug;2,50;3;nee',
])('%j is understood', async (file) => {
  expect(await read(file)).toMatchObject({
    products: [{ sku: 'A', name: 'Mug', price: 250, stock: 3, status: 'draft' }],
    errors: [],
    warnings: [],
  });
});

describe('what is in brackets counts', () => {
  test.each([
    ['Price (per 100)', '4.00', { price: 400, pricePer: 100 }],
    ['Preis pro 1.000 Stk', '4.00', { price: 400, pricePer: 1000 }],
    ['Price (100 pcs)', '4.00', { price: 400, pricePer: 100 }],
    ['Preis;PE', '4.00;100', { price: 400, pricePer: 100 }],
    ['Gross Price;Net Price', '4.80;4.00', { price: 400 }],
    ['Stock (min level);BACK stock', '5;9', { reorderPoint: 5, stock: 9, locationId: 'back' }],
    ['Location;Warehouse;Qty', 'A-01;BACK;9', { stock: 9, locationId: 'back' }],
    ['Weight (kg);Qty', 'n/a;-', { weightGrams: null, stock: null }],
    ['Price (cents)', '400', { price: 400 }],
    ['Price (EUR);Price (USD)', '3.00;4.00', { price: 400 }],
    ['Price (wholesale);Price', '3.00;4.00', { price: 400 }],
    ['Price incl. VAT;Price excl. VAT', '4.80;4.00', { price: 400 }],
    ['Stock (min);Stock (pcs)', '5;9', { reorderPoint: 5, stock: 9 }],
    ['Stock (back room)', '5', { stock: 5, locationId: 'back' }],
    ['Stock (available);Stock (on hand)', '3;5', { stock: 5 }],
    ['Qty BACK', '5', { stock: 5, locationId: 'back' }],
    ['Cost (per 1000)', '3.755', { unitCost: 3755, costPer: 10_000 }],
    ['Weight (kg)', '0.35', { weightGrams: 350 }],
    ['Weight', '2 lb', { weightGrams: 907 }],
    [
      'Barcode',
      '4006381333931, 036000291452',
      { barcode: '4006381333931', barcodes: [{ code: '036000291452', quantity: 1 }] },
    ],
  ])('%s', async (headers, cells, values) => {
    expect(await one(headers, cells, { numberFormat: 'decimal_point' })).toMatchObject({ ...values, errors: [] });
  });

  test('a store whose prices include tax takes those that do', async () => {
    expect(await one('Preis netto;Preis brutto', '4.00;4.76', { pricesIncludeTax: true })).toMatchObject({
      price: 476,
    });
  });

  test.each([
    ['Price (£)', 'without conversion'],
    ['Preis in Euro', 'without conversion'],
    ['Price (incl. VAT)', 'not converted'],
    ['Price per kg', 'the unit "kg"'],
    ['Barcode (case)', '"case"'],
    ['Price (trade)', '"trade"'],
    ['Stock (Leeds)', 'no location "Leeds"'],
  ])('%s is read with a warning', async (header, text) => {
    expect((await one(header, '4')).warnings).toEqual([issue(1, header, text)]);
  });

  test('of several places, only those that the shop has are counted', async () => {
    const { products, warnings } = await read('SKU,Stock (MAIN),Stock (BACK),Stock (Leeds)\nA,1,2,3');
    expect(products.map(({ locationId, stock }) => [locationId, stock])).toEqual([
      ['main', 1],
      ['back', 2],
    ]);
    expect(warnings).toEqual([issue(1, 'Stock (Leeds)', 'Create it')]);
  });

  test('a row for an unknown location is an error where others name real ones', async () => {
    expect((await read('SKU,Warehouse,Qty\nA,BACK,1\nA,Leeds,2')).errors).toEqual([
      issue(3, 'Warehouse', 'no location "Leeds"'),
    ]);
  });
});

test.each([
  ['Stock (reserved)', '4', 'stock'],
  ['Bestand (bestellt)', '4', 'stock'],
  ['Qty (per box)', '12', 'stock'],
  ['Cost (total)', '30.00', 'a price'],
  ['Stock (BACK, min)', '4', 'stock'],
  ['État', 'Neuf', 'a status'],
  ['Webshop', 'no', 'a status'],
  ['In stock', 'yes', 'stock'],
  ['Anz.', '4', 'stock'],
  ['Trade price', '4.00', 'a price'],
  ['Ours', '$4.00', 'a price'],
  ['Scan', '4006381333931', 'a barcode'],
  ['Listing', 'Archived', 'a status'],
  ['Kept at', 'Back room', 'a location'],
])('the unread column %s is named, until a mapping ignores it', async (header, cell, what) => {
  expect(await one(header, cell)).toEqual({
    sku: 'A',
    name: 'Mug',
    errors: [],
    warnings: [issue(1, header, `looks like ${what}`)],
  });
  expect((await one(header, cell, { mapping: [[header, null]] })).warnings).toEqual([]);
});

test('of two columns the one whose values fit is read, and the other is named', async () => {
  const { products, warnings } = await read(
    'Item No.,Reference,Name,Price,Retail price\n1,M-1,Mug,see list,4.00\n2,M-2,Cup,see list,5.00',
  );
  expect(products[0]).toEqual({ sku: 'M-1', name: 'Mug', price: 400 });
  expect(warnings).toEqual([
    issue(1, 'Item No.', '"Reference" was read'),
    issue(1, 'Price', '"Retail price" was read'),
  ]);
});

test.each([
  ['Status;Hidden', 'active;yes', 'draft'],
  ['Archived?;Visible', 'Y;Y', 'discontinued'],
  ['Gelöscht', 'ja', 'discontinued'],
  ['Archived at', '2024-01-01', 'discontinued'],
  ['Not for sale', 'yes', 'draft'],
  ['Status (0 = active, 1 = hidden)', '1', 'draft'],
  ['Disabled', '0', 'active'],
  ['Published;Inaktiv', 'TRUE;x', 'draft'],
])('%s with %s is %s', async (headers, cells, status) => {
  expect(await one(headers, cells)).toMatchObject({ status, errors: [] });
});

test('a status column with one unknown word still keeps its archived products off sale', async () => {
  const { products, errors } = await read('SKU,Status,Active\nA,archived,1\nB,on hold,1');
  expect(products).toEqual([{ sku: 'A', status: 'discontinued' }]);
  expect(errors).toEqual([issue(3, 'Status', 'on hold')]);
});

test('a status that only speaks of stock changes nothing', async () => {
  expect(await read('SKU,Status\nA,Out of stock\nB,Discontinued')).toMatchObject({
    products: [{ status: null }, { status: 'discontinued' }],
    warnings: [issue(2, 'Status', 'keeps its own')],
  });
});

test('among ticks, a blank means no', async () => {
  expect((await read('SKU,Aktiv\nA,x\nB,')).products).toMatchObject([{ status: 'active' }, { status: 'draft' }]);
});

test('a column that names another currency is named', async () => {
  expect((await one('Price;Currency', '4.00;EUR')).warnings).toEqual([issue(1, 'Currency', 'without conversion')]);
  expect((await one('Price;Currency', '4.00;USD')).warnings).toEqual([]);
});

test('a price that its comma may have split is named, even where the row fits the header', async () => {
  const { warnings } = await read('SKU,Name,Price,Qty,Notes\nA,Sofa,1,299.00,3');
  expect(warnings).toContainEqual(issue(2, 'Price', 'put quotes around it'));
});

describe('clutter', () => {
  test.each(['Total,2 items,4.00,3', ',Kitchen total,,3', '---,---,---,---'])('%s is no product', async (row) => {
    expect(await read(`SKU,Name,Price,Qty\nA,Mug,4.00,3\n${row}`)).toMatchObject({
      products: [{ sku: 'A' }],
      errors: [],
      warnings: [issue(3, null, 'left out')],
    });
  });

  test('headings and totals are left out by name, and a product called Total is not', async () => {
    const { products, errors, warnings } = await read(
      'SKU,Name,Price,Qty\nKüche,,,\nT-1,Total,2.00,3\n,Zwischensumme,2.00,3\n,,2.00,3',
    );
    expect({ products, errors }).toEqual({
      products: [{ sku: 'T-1', name: 'Total', price: 200, stock: 3 }],
      errors: [],
    });
    expect(warnings).toEqual([issue(2, null, 'heading'), issue(4, null, 'totals'), issue(5, null, 'totals')]);
  });

  test('a product that only lacks its SKU is an error', async () => {
    expect((await read('SKU,Name,Price\n,Mug,2.00')).errors).toEqual([issue(2, 'SKU', 'empty')]);
  });

  test('a price is rounded only on request, and each rounding is reported', async () => {
    expect((await one('Price', '8.7465')).errors).toEqual([issue(2, 'Price', 'round_prices')]);
    expect(await one('Price', '8.7465', { roundPrices: true })).toMatchObject({
      price: 875,
      warnings: [issue(2, 'Price', 'rounded to 8.75')],
    });
  });
});

test('a file without SKUs is told that its barcodes can serve, and they then stay barcodes too', async () => {
  const file = 'EAN,Name\n4006381333931,Mug';
  await expect(read(file)).rejects.toThrow('The barcodes in "EAN" can serve');
  expect((await read(file, { mapping: [['EAN', 'sku']] })).products).toMatchObject([
    { sku: '4006381333931', barcode: '4006381333931' },
  ]);
});

test('a loosely typed weight refuses no product', async () => {
  const { products, errors, warnings } = await read('SKU;Price;Weight （kg）\nA;1.50;0,35\nB;2.50;1-2');
  expect([products.map(({ weightGrams }) => weightGrams), errors]).toEqual([[350, null], []]);
  expect(warnings).toEqual([issue(3, 'Weight （kg）', 'left unknown')]);
});

test("a column of locations is named where the count's own header says where it is", async () => {
  expect(await one('Qty (BACK);Location', '2;MAIN')).toMatchObject({
    locationId: 'back',
    warnings: [issue(1, 'Location', 'Not read')],
  });
});
