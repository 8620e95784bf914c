import { COMMON_HEADERS } from '../vocabulary/headers.js';
import { anyKeyOf, type Layout } from './layout.js';

/** Shopify guards codes from spreadsheets with an apostrophe. */
const GUARDED: [RegExp, string][] = [[/^'(?=\d)/, '']];
const NO_WEIGHT: [RegExp, string][] = [[/^0([.,]0*)?$/, '']];
const NO_COST = NO_WEIGHT;

const SHOPIFY_OPTIONS = { numbered: ['option#name', 'option#value'] as [string, string], none: /^Default Title$/ };
const BY_HANDLE = { column: 'handle urlhandle', withOptions: true, source: 'handle and options' };

export const SHOPIFY_INVENTORY: Layout = {
  name: 'shopify_inventory',
  signs: [/^handle$/, /^option1value$/, /^sku$/, /^(location|hscode|coo|onhand.*)$/],
  unless: /price/,
  headers: { sku: 'sku', stock: 'onhandnew onhandcurrent onhand available', location: 'location', bin: 'binname' },
  firstFilled: ['stock'],
  placedStock: /^(?!Handle$|Title$|Option\d |SKU$|Barcodes?$|HS Code$|COO$)(?<place>.+)/i,
  quiet: /^(un)?available/,
  replacements: { sku: GUARDED, stock: [[/^not stocked$/i, '']] },
  madeSku: BY_HANDLE,
  variants: { groupColumn: 'handle', options: SHOPIFY_OPTIONS },
};

export const SHOPIFY: Layout = {
  name: 'shopify',
  signs: [/^(url)?handle$/, /^(option1value|variantprice|variantsku)$/],
  headers: {
    sku: 'variantsku sku',
    name: 'title',
    description: 'bodyhtml description',
    price: 'variantprice price',
    barcode: 'variantbarcode variantbarcodes barcode barcodes',
    status: 'status published publishedononlinestore',
    family: 'handle urlhandle',
    stock: 'variantinventoryqty inventoryquantity',
    unitCost: 'costperitem',
    weightGrams: 'variantgrams weightvaluegrams',
  },
  quiet: /tracker|policy|continueselling|unitprice|publishedscope/,
  replacements: { sku: GUARDED, barcode: [...GUARDED, [/\b(ean|upc|gtin|isbn):/gi, '']], weightGrams: NO_WEIGHT },
  madeSku: BY_HANDLE,
  variants: {
    groupColumn: 'handle urlhandle',
    inherits: ['name', 'description'],
    optionColumns: /^option[123](name|value)$/,
    options: SHOPIFY_OPTIONS,
  },
};

/** WooCommerce writes its headers in the language of the person who exports. */
const WOO_SKU = 'sku artikelnummer ugs cod';
const WOO_PRICE = 'regularprice regularerpreis tarifregulier precionormal prezzodilistino reguliereprijs';
const WOO_PARENT = 'parent ubergeordnetesprodukt superior genitore hoofd';

export const WOOCOMMERCE: Layout = {
  name: 'woocommerce',
  signs: [/^(type?|tipo)$/, anyKeyOf(WOO_SKU), anyKeyOf(WOO_PRICE)],
  headers: {
    sku: WOO_SKU,
    name: 'name nom nombre nome naam',
    description: 'description beschreibung descripcion descrizione beschrijving',
    price: WOO_PRICE,
    barcode: 'gtinupceanorisbn gtinupceanoderisbn gtinupceanouisbn gtinupceanoisbn gtinupceanofisbn',
    status: `published veroffentlicht publie publicado pubblicato gepubliceerd visibilityincatalog visibilityincatalogue
      sichtbarkeitimkatalog visibilitedanslecatalogue visibilidadenelcatalogo visibilitanelcatalogo zichtbaarheidincatalogus`,
    family: WOO_PARENT,
    reorderPoint: 'lowstockamount',
    stock: 'stock lager bestand inventario magazzino voorraad',
    unitCost: 'costofgoods',
    taxClass: COMMON_HEADERS.taxClass,
    weightGrams: COMMON_HEADERS.weightGrams,
  },
  quiet: /^(taxstatus|datesaleprice|attribute)/,
  statusWords: { catalog: 'active', search: 'active', '2': 'draft' },
  replacements: {
    family: [[/^id:/, 'woo-']],
    description: [
      [/(?<!\\)\\n/g, '\n'],
      [/\\\\n/g, '\\n'],
    ],
    stock: [[/^parent$/, '']],
    taxClass: [[/^parent$/, '']],
    options: [[/\\,/g, ',']],
  },
  madeSku: { column: 'id', prefix: 'woo-', source: 'ID' },
  variants: {
    kindColumn: 'type typ tipo',
    kinds: { parent: /\bvariable\b/, variant: /variation/, unsold: /\bgrouped\b/ },
    parentColumn: WOO_PARENT,
    inherits: ['taxClass', 'weightGrams'],
    optionColumns: /att?ribu[a-z]*\d+(name|values|werte|naam|waarden)?$/,
    options: {
      numbered: [
        'attribute#name attribut#name nomdelattribut# nombredelatributo# nomedellattributo# attribuut#naam',
        'attribute#values attribut#werte valeursdelattribut# valoresdelatributo# valoredellattributo# attribuut#waarden',
      ],
    },
  },
};

export const BIGCOMMERCE_LEGACY: Layout = {
  name: 'bigcommerce',
  signs: [/^(itemtype|productvisible|allowpurchases)$/, /^productcodesku$/],
  headers: {
    sku: 'productcodesku',
    name: 'productname',
    description: 'productdescription',
    price: 'price',
    barcode: 'productupcean gpsglobaltradeitemnumber globaltradeitemnumber',
    status: 'productvisible allowpurchases',
    reorderPoint: 'lowstocklevel',
    stock: 'currentstocklevel',
    bin: 'binpickingnumber',
    unitCost: 'costprice',
  },
  firstFilled: ['barcode'],
  quiet: /trackinventory|shipping|availability|image|^gps|productfile/,
  replacements: { name: [[/^\[[A-Z]+\].*=.*/, '']], price: [[/^\[FIXED\]/, '']], unitCost: NO_COST },
  madeSku: { column: 'productid', prefix: 'bc-', withOptions: true, source: 'ID' },
  variants: {
    kindColumn: 'itemtype',
    kinds: { variant: /^sku$/, unsold: /^rule$/ },
    inherits: ['name', 'description', 'price', 'unitCost'],
    options: { packed: ['productname', /\[[A-Z]+\](?<name>[^=]+)=(?<value>.*?)(?::#[^,]*)?(?=,\[[A-Z]+\]|$)/g] },
  },
};

export const BIGCOMMERCE: Layout = {
  name: 'bigcommerce',
  signs: [/^item$/, /^sku$/, /^(inventorytracking|isvisible|currentstock)$/, /^options$/],
  headers: {
    sku: 'sku',
    name: 'name',
    description: 'description',
    price: 'price',
    barcode: 'upcean globaltradenumber',
    status: 'isvisible',
    reorderPoint: 'lowstock',
    stock: 'currentstock',
    bin: 'binpickingnumber',
    unitCost: 'costprice',
  },
  firstFilled: ['barcode'],
  quiet: /inventorytracking|shipping/,
  replacements: { unitCost: NO_COST, bin: [[/^0$/, '']] },
  madeSku: { column: 'id', prefix: 'bc-', withOptions: true, source: 'ID' },
  variants: {
    kindColumn: 'item',
    kinds: { variant: /^variant$/, picture: /^(image|video)$/ },
    inherits: ['name', 'description', 'price', 'unitCost'],
    optionColumns: /^options$/,
    options: { packed: ['options', /Name=(?<name>[^|]+)\|Value=(?<value>.*?)(?:\[[^\]]*\]|:#\w+)?(?=Type=|\||$)/g] },
  },
};

export const MAGENTO: Layout = {
  name: 'magento',
  signs: [/^sku$/, /^(storeviewcode|attributesetcode|productonline)$/],
  headers: {
    sku: 'sku',
    name: 'name',
    description: 'description',
    price: 'price',
    barcode: 'barcode ean gtin upc',
    status: 'productonline status',
    stock: 'qty',
    unitCost: 'cost',
    taxClass: 'taxclassname',
    weightGrams: 'weight',
  },
  quiet:
    /^(useconfig|visibility|outofstockqty|isqtydecimal|m..cartqty|notifyon|managestock|.*qtyinc|bundle|msrpdisplay|mapenabled|specialprice.+date)/,
  statusWords: { '2': 'draft' },
  replacements: { taxClass: [[/^taxable goods$/i, 'standard']] },
  numberFormat: 'decimal_point',
  roundsPrices: true,
  variants: {
    kindColumn: 'producttype',
    kinds: { parent: /^configurable$/, unsold: /^(grouped|bundle|giftcard)$/ },
    childrenColumn: 'configurablevariations',
    overrideColumn: 'storeviewcode',
    optionColumns: /^configurablevariations$/,
    options: {},
  },
};

/** In versions 1.7.6 to 8.2 the list's `Status` is 1 for a product that is out of stock, so it is not read. */
export const PRESTASHOP: Layout = {
  name: 'prestashop',
  signs: [/^(product)?id$|^active01$/, /^reference(no)?$/, /^pricetax(ex|in)cl/],
  headers: {
    sku: 'referenceno reference',
    name: 'name',
    description: 'description',
    price: 'price',
    barcode: 'ean13 upc isbn',
    status: 'active visibility availablefororder',
    reorderPoint: 'lowstocklevel',
    stock: 'quantity',
    unitCost: 'wholesaleprice costprice',
    weightGrams: 'weight',
  },
  firstFilled: ['barcode'],
  quiet:
    /^(unitprice|minimalquantity|showprice|textwhen|deliverytime|.*availab.*date|.*outofstock|sendme|receivea|delete|advancedstock|dependsonstock|additionalshipping|warehouse)/,
  misleading: /^status$/,
  statusWords: { both: 'active', catalog: 'active', search: 'active', none: 'draft' },
  replacements: { weightGrams: NO_WEIGHT, unitCost: NO_COST },
  madeSku: { column: 'productid id', prefix: 'ps-', source: 'ID' },
  roundsPrices: true,
  weightUnit: 'kg',
};

const PRESTASHOP_SKU = 'reference referenz artikelnr referencia riferimento referentie';

/** The list's headers but the first are in the language of the person who exports. */
export const PRESTASHOP_LIST: Layout = {
  ...PRESTASHOP,
  signs: [
    /^productid$/,
    /^(image|bild|imagen|immagine|afbeelding)$/,
    anyKeyOf(PRESTASHOP_SKU),
    /^(position|posicion|posizione|positie)$/,
  ],
  headers: { sku: PRESTASHOP_SKU, name: COMMON_HEADERS.name, price: `baseprice ${COMMON_HEADERS.price}` },
  misleading: /^(status|statut|etat|estado|stato)$/,
};

export const WIX: Layout = {
  name: 'wix',
  signs: [/^handle(id)?$/, /^fieldtype$/],
  headers: {
    sku: 'sku',
    name: 'name',
    description: 'description plaindescription',
    price: 'price',
    barcode: 'barcode',
    status: 'visible',
    stock: 'inventory',
    unitCost: 'cost',
  },
  cautions: [
    {
      column: 'productoptiondescription1 productoptionchoices1',
      cell: /;/,
      message:
        'These choices have no rows of their own, so they became one product without options. To sell each, manage the variants in Wix and export again.',
    },
  ],
  madeSku: { ...BY_HANDLE, column: 'handleid handle' },
  variants: {
    kindColumn: 'fieldtype',
    kinds: { variant: /^variant$/, picture: /^media$/ },
    groupColumn: 'handleid handle',
    inherits: ['name', 'description', 'price', 'unitCost'],
    surchargeColumn: 'surcharge',
    optionColumns: /^productoption(name|description|choices)\d$/,
    options: { numbered: ['productoptionname#', 'productoptiondescription# productoptionchoices#'] },
  },
  replacements: { options: [[/^#\w{3,8}:/, '']] },
};

export const SQUARESPACE: Layout = {
  name: 'squarespace',
  signs: [/^(producturl|productidnoneditable)$/, /^(productpage|variantidnoneditable)$/, /^title$/],
  headers: {
    sku: 'sku',
    name: 'title',
    description: 'description',
    price: 'price',
    barcode: 'gtin',
    status: 'visible',
    stock: 'stock',
  },
  madeSku: { ...BY_HANDLE, column: 'producturl title' },
  variants: {
    groupColumn: 'producturl title',
    inherits: ['name', 'description'],
    optionColumns: /^option(name|value)\d$/,
    options: { numbered: ['optionname#', 'optionvalue#'] },
  },
};

export const GOOGLE_FEED: Layout = {
  name: 'google_feed',
  signs: [/^id$/, /^title$/, /^price$/, /^(availability|imagelink|itemgroupid)$/],
  unless: anyKeyOf(COMMON_HEADERS.sku),
  headers: {
    sku: 'id',
    name: 'title',
    description: 'description',
    price: 'price',
    barcode: 'gtin',
    status: 'status',
    family: 'itemgroupid',
    stock: 'quantity quantitytosellonfacebook inventory',
    unitCost: 'costofgoodssold',
    weightGrams: 'productweight shippingweight',
  },
  quiet: /date$/,
  variants: { optionColumns: /^(size|color)$/, options: { named: { Size: 'size', Color: 'color' } } },
};
