import { describe, expect, test } from '@jest/globals';
import { issue, read } from './read.js';

const lines = (...rows) => rows.join('\n');
const brief = ({ sku, name, price, status, stock, options }) => [
  sku,
  name,
  price,
  status,
  stock,
  Object.values(options ?? {}).join('/'),
];

describe('exports of other systems', () => {
  test("Shopify's image rows are passed over, and its guarded barcodes read", async () => {
    const { products } = await read(
      "Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Barcode,Image Src,Status\ntee,Tee,Size,S,T-S,5,'0123,a,archived\ntee,,,Extra Large,,6,,b,\ntee,,,,,,,c,\n",
    );
    const tee = { name: 'Tee', family: 'tee', status: 'discontinued' };
    expect(products).toEqual([
      { ...tee, sku: 'T-S', price: 500, barcode: '0123', options: { Size: 'S' } },
      { ...tee, sku: 'tee-extra-large', price: 600, barcode: null, options: { Size: 'Extra Large' } },
    ]);
  });

  test("WooCommerce's products without a SKU are named by id", async () => {
    const { products } = await read(
      'ID,Type,SKU,Name,Published,Stock,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)\n4,variable,,Tee,1,9,,,Size,"S, M"\n5,variation,,Tee - S,-1,parent,5,id:4,Size,S\n',
    );
    expect(products).toEqual([
      {
        sku: 'woo-5',
        name: 'Tee - S',
        price: 500,
        status: 'draft',
        family: 'woo-4',
        stock: null,
        options: { Size: 'S' },
      },
    ]);
  });

  test("Lightspeed's X-Series gives variants, costs and a count for each outlet", async () => {
    const { products, warnings } = await read(
      lines(
        'handle,sku,name,variant_option_one_name,variant_option_one_value,variant_option_two_name,variant_option_two_value,supply_price,retail_price,active,inventory_Back_room,restock_level_Back_room,inventory_Pier',
        'tee,T-S,Tee,Size,S,Colour,Red,4.5,12,0,3,9,1',
        'tee,T-M,Tee,Size,M,Colour,Red,4.5,12,1,7,9,1',
        'mug,M-1,Mug,Title,Default,,,2,6,1,5,9,1',
      ),
    );
    expect(products.map(brief)).toEqual([
      ['T-S', 'Tee', 1200, 'draft', 3, 'S/Red'],
      ['T-M', 'Tee', 1200, 'active', 7, 'M/Red'],
      ['M-1', 'Mug', 600, 'active', 5, ''],
    ]);
    expect(products[0]).toMatchObject({ family: 'tee', unitCost: 450, locationId: 'back' });
    expect(warnings).toEqual([issue(1, 'inventory_Pier', 'no location "Pier"')]);
  });

  test('a weight without a unit and the reorder point of one outlet are named', async () => {
    const { warnings } = await read(
      'handle,sku,name,variant_option_one_name,retail_price,weight,reorder_point_Pier\nmug,M-1,Mug,,6,0.4,2',
    );
    expect(warnings).toEqual([issue(1, 'weight', 'names no unit'), issue(1, 'reorder_point_Pier', 'a reorder point')]);
  });

  test("Lightspeed's R-Series has two columns of barcodes, and an ID for items without a SKU", async () => {
    const { products } = await read(
      lines(
        'System ID,UPC,EAN,Custom SKU,Item,Qty.,Price,Tax Class,Default Cost',
        '210000000001,036000291452,,BELL,Bell,4,$5.00 ,Item,2.1',
        '210000000002,,4006381333931,,Pump,1,$19.00 ,Item,8',
      ),
    );
    expect(products).toMatchObject([
      { sku: 'BELL', taxClass: 'standard', name: 'Bell', price: 500, barcode: '036000291452', stock: 4, unitCost: 210 },
      { sku: '210000000002', name: 'Pump', price: 1900, barcode: '4006381333931', stock: 1, unitCost: 800 },
    ]);
  });

  test.each([
    ['Zoho', 'Item Name,SKU,Selling Price,Sales Account,Product Type\nFitting,F,30,Sales,service\nTap,T,9,Sales,goods'],
    ['Odoo', 'Nome,Riferimento interno,Prezzo di vendita,Tipo Prodotto\nPosa,F,30,Servizio\nTubo,T,9,Consumabile'],
  ])("%s's services keep no stock", async (_system, content) => {
    const { products } = await read(content);
    expect(products.map(({ tracksStock }) => tracksStock)).toEqual([false, undefined]);
  });

  test("Odoo's units are read from their external IDs, and its guarded numbers as numbers", async () => {
    const { products } = await read(
      "name,default_code,list_price,qty_available,Unit of Measure\nFlour,F,2,'-4.0,uom.product_uom_kgm",
    );
    expect(products).toMatchObject([{ unit: 'kg', stock: 0 }]);
  });

  test('a price by weight from Loyverse is named, until the mapping ignores its column', async () => {
    const content = 'Handle,SKU,Name,Sold by weight,Price\nbun,1,Bun,N,1.20\nfudge,2,Fudge,Y,32.00';
    expect((await read(content)).warnings).toEqual([issue(3, 'Sold by weight', 'one piece')]);
    expect((await read(content, { mapping: [['Sold by weight', null]] })).warnings).toEqual([]);
  });

  test("Wix's choices are named where they have no rows of their own", async () => {
    const { warnings } = await read(
      lines(
        'handleId,fieldType,name,sku,price,productOptionName1,productOptionDescription1',
        'a,Product,Cap,CAP,8,Size,S;M',
        'b,Product,Tee,,9,Size,S;M',
        'b,Variant,,T-S,,,S',
      ),
    );
    expect(warnings).toEqual([issue(2, 'productOptionDescription1', 'one product without options')]);
  });

  test("a till's initial stock and its threshold are read", async () => {
    const { products } = await read('Name,SKU,SellingPrice,InitialStock,LowStockThreshold\nRice,01,3,40,6');
    expect(products).toMatchObject([{ stock: 40, reorderPoint: 6 }]);
  });
});

/** The headers are each system's own, and the rows are made up. */
test.each([
  [
    'shopify',
    lines(
      'Title,URL handle,Published on online store,Status,SKU,Variant Barcodes,Option1 name,Option1 value,Price,Price / Canada,Inventory quantity',
      'Tee,tee,FALSE,active,T-S,ean:4006381333931; upc:036000291452,Size,S,10.00,14.00,1',
      ',tee,,,T-M,,,M,12.00,16.00,2',
    ),
    [
      ['T-S', 'Tee', 1000, 'draft', 1, 'S'],
      ['T-M', 'Tee', 1200, 'draft', 2, 'M'],
    ],
  ],
  [
    'shopify_inventory',
    lines('Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,MAIN,Back room', 'tee,Tee,Size,S,,,,5,not stocked'),
    [
      ['tee-s', undefined, undefined, undefined, 5, ''],
      ['tee-s', undefined, undefined, undefined, null, ''],
    ],
  ],
  [
    'woocommerce',
    lines(
      'ID,Typ,Artikelnummer,Name,Veröffentlicht,Vorrätig?,Lager,Angebotspreis,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
      '5,variation,H-S,Hemd - S,1,1,3,,"19,90",H,Größe,S',
      '4,variable,H,Hemd,0,1,,,,,Größe,"S, M"',
    ),
    [['H-S', 'Hemd - S', 1990, 'draft', 3, 'S']],
  ],
  [
    'square',
    lines(
      'Token,Item Name,Variation Name,SKU,Price,Archived,Sellable,Current Quantity Back room,New Quantity Back room',
      'AB1,Latte,Small,,4.00,N,Y,3,8',
      'AB2,Mug,Regular,M-1,9.00,N,N,2,',
      'AB3,Flowers,Regular,,variable,N,Y,,',
    ),
    [
      ['ab1-small', 'Latte', 400, 'active', 8, 'Small'],
      ['M-1', 'Mug', 900, 'draft', 2, ''],
    ],
  ],
  [
    'bigcommerce',
    lines(
      'Item Type,Product ID,Product Name,Product Code/SKU,Price,Allow Purchases?,Product Visible?,Current Stock Level',
      'Product,1,Jug,JUG,32.00,Y,N,0',
      '  SKU,7,"[RB]Size=Large,[CS]Color=Blue:#0000FF",JUG-L,,,,4',
      'Product,2,Cup,CUP,5.00,Y,Y,6',
    ),
    [
      ['JUG-L', 'Jug', 3200, 'draft', 4, 'Large/Blue'],
      ['CUP', 'Cup', 500, 'active', 6, ''],
    ],
  ],
  [
    'bigcommerce',
    lines(
      'Item,ID,Name,Type,SKU,Options,Inventory Tracking,Current Stock,Price,Is Visible',
      'Product,77,Towel,physical,TW,,variant,0,49.00,TRUE',
      'Variant,1,,,TW-1,Type=Rectangle|Name=Size|Value=XSType=Swatch|Name=Color|Value=Silver[#cccccc],,3,,',
      'Image,265,,,,,,,,',
    ),
    [['TW-1', 'Towel', 4900, 'active', 3, 'XS/Silver']],
  ],
  [
    'magento',
    lines(
      'sku,store_view_code,product_type,name,product_online,visibility,price,qty,configurable_variations',
      'J-M,,simple,Jacket M,1,Not Visible Individually,50.000000,8.0000,',
      'J-M,de,simple,Jacke M,,,,,',
      'J,,configurable,Jacket,2,"Catalog, Search",,0.0000,"sku=J-M,size=M|sku=J-L,size=L"',
    ),
    [['J-M', 'Jacket M', 5000, 'draft', 8, 'M']],
  ],
  [
    'prestashop',
    lines(
      'Product ID;Active (0/1);Name *;Price tax excluded;Wholesale price;Reference #;Quantity;Visibility;Unit price',
      '1;1;Tea;4.166667;2;;9;both;41.67',
      '2;1;Old tea;4;2;OT;1;none;',
    ),
    [
      ['ps-1', 'Tea', 417, 'active', 9, ''],
      ['OT', 'Old tea', 400, 'draft', 1, ''],
    ],
  ],
  [
    'wix',
    lines(
      'handleId,fieldType,name,sku,price,surcharge,visible,inventory,productOptionName1,productOptionType1,productOptionDescription1',
      'p2,Product,Jumper,,70.0,,true,InStock,Colour,COLOR,#ffffff:white;#000000:black',
      'p2,Variant,,,,-5.0,false,4,,,#ffffff:white',
      'p3,Product,Cap,C,9.5,,true,OutOfStock,,,',
    ),
    [
      ['p2-white', 'Jumper', 6500, 'draft', 4, 'white'],
      ['C', 'Cap', 950, 'active', 0, ''],
    ],
  ],
  [
    'squarespace',
    lines(
      'Product ID [Non Editable],Variant ID [Non Editable],Product Page,Product URL,Title,SKU,Option Name 1,Option Value 1,Price,Stock,Visible',
      'a,b,shop,balm,Balm,SQ1,Size,1 oz,36.00,100,No',
      ',c,,,,SQ2,Size,4 oz,48.00,Unlimited,',
    ),
    [
      ['SQ1', 'Balm', 3600, 'draft', 100, '1 oz'],
      ['SQ2', 'Balm', 4800, 'draft', null, '4 oz'],
    ],
  ],
  [
    'loyverse',
    lines(
      'Handle,SKU,Name,Sold by weight,Option 1 name,Option 1 value,Track stock,Available for sale [Kiosk],Price [Kiosk],In stock [Kiosk]',
      'tea,1,Tea,N,Size,S,Y,Y,2,2.000',
      'tea,2,,,,L,,N,3,-1.000',
    ),
    [
      ['1', 'Tea', 200, 'active', 2, 'S'],
      ['2', 'Tea', 300, 'draft', 0, 'L'],
    ],
  ],
  [
    'zoho',
    lines(
      'Item ID,Item Name,Selling Price,Sales Account,Status,SKU,UPC,EAN,Purchase Price,Opening Stock,Stock On Hand',
      '1234567890123456789,Wall clock,USD 26.00,Sales,Inactive,,,,USD 15.637,20.00,9.00',
    ),
    [['wall-clock', 'Wall clock', 2600, 'draft', 9, '']],
  ],
  [
    'odoo',
    lines(
      'id,default_code,name,list_price,qty_available,active,taxes_id',
      'p1,D-1,Desk,35.0,4.0,False,15%',
      ',,,,,,5%',
    ),
    [['D-1', 'Desk', 3500, 'draft', 4, '']],
  ],
  [
    'google_feed',
    lines(
      'id\ttitle\tavailability\tprice\tsale_price\titem_group_id\tsize',
      'G-1\tSock\tin_stock\t9.99 USD\t\tsock\tM',
    ),
    [['G-1', 'Sock', 999, undefined, undefined, 'M']],
  ],
])('an export from %s is read as it is', async (layout, file, products) => {
  const result = await read(file);
  expect({ ...result, products: result.products.map(brief) }).toMatchObject({ layout, errors: [], products });
});

test("the status of PrestaShop's list, which says what is out of stock, is named and not read", async () => {
  const { products, warnings } = await read(
    'Product ID;Name;Reference;Price (tax excl.);Price (tax incl.);Quantity;Status\n1;Tea;T;5;6;0;1',
  );
  expect(products).toEqual([{ sku: 'T', name: 'Tea', price: 500, stock: 0 }]);
  expect(warnings).toContainEqual(issue(1, 'Status', 'looks like a status'));
});

test.each([
  'Handle,Title,Variant SKU,Variant Price,Hidden,Stock (BACK)\nmug,Mug,A,4.00,yes,3',
  'SKU,Type,Product Name,Regular Price,Status,Qty,Location\nA,Cups,Mug,4.00,inactive,3,BACK',
  'Internal Reference,Product Name,Sales Price,Active,Quantity On Hand,Location\nA,Mug,4.00,no,3,BACK',
  'ID,Item Code,Title,Price,Availability,Active,Stock,Store\n1,A,Mug,4.00,in stock,no,3,BACK',
])('the usual headers count in %j, which resembles an export', async (file) => {
  expect((await read(file)).products).toMatchObject([
    { sku: 'A', name: 'Mug', price: 400, status: 'draft', stock: 3, locationId: 'back' },
  ]);
});

test('Odoo leaves the cell blank for a product that is not active', async () => {
  const { products } = await read('name,default_code,list_price,active\nMug,A,4.0,\nCup,B,4.0,True');
  expect(products).toMatchObject([{ status: 'draft' }, { status: 'active' }]);
});

test("the status of PrestaShop's list is not read in French either", async () => {
  const { products, warnings } = await read(
    'Product ID;Image;Nom;Référence;Prix (HT);Prix (TTC);Quantité;État;Position\n1;;Thé;T;5;6;3;0;1',
  );
  expect(products).toEqual([{ sku: 'T', name: 'Thé', price: 500, stock: 3 }]);
  expect(warnings).toContainEqual(issue(1, 'État', 'looks like a status'));
});

test('totals that someone has put under an export are left out', async () => {
  const result = await read('Token,Item Name,Variation Name,SKU,Price\nT1,Mug,Regular,M,2.00\nTotal,,,,2.00');
  expect(result).toMatchObject({ products: [{ sku: 'M' }], errors: [], warnings: [issue(3, null, 'totals')] });
});
