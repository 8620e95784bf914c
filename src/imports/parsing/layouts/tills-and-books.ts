import { COMMON_HEADERS } from '../vocabulary/headers.js';
import { anyKeyOf, type Layout } from './layout.js';

export const SQUARE: Layout = {
  name: 'square',
  signs: [/^(token|referencehandle)$/, /^itemname$/, /^variationname$/],
  headers: {
    sku: 'sku',
    name: 'itemname',
    description: 'description',
    price: 'price',
    barcode: 'gtin',
    status: 'sellable squareonlineitemvisibility',
    stock: 'newquantity currentquantity',
    unitCost: 'defaultunitcost',
    weightGrams: 'weight',
  },
  placedStock: /^Current Quantity (?<place>.+)/i,
  // An item that is unavailable online is still sold at the till.
  statusWords: { unavailable: 'active' },
  openPrice: /^(variable)?$/i,
  newStock: [/^Current/i, 'New'],
  quiet: /^(stockable|stockalert|(shipping|selfserveordering|delivery|pickup)enabled)/,
  madeSku: { column: 'token referencehandle itemname', withOptions: true, source: 'token' },
  variants: {
    groupColumn: 'itemname',
    optionColumns: /^(variationname|option(name|value)\d)$/,
    options: { numbered: ['optionname#', 'optionvalue#'], named: { Variation: 'variationname' }, none: /^Regular$/ },
  },
};

export const LOYVERSE: Layout = {
  name: 'loyverse',
  signs: [
    /^handle$/,
    /^(sku|ref)$/,
    /^(name|nombre)$/,
    /^(vendidoporpeso|soldbyweight|trackstock|defaultprice|instock.*|availableforsale.*)$/,
  ],
  headers: {
    sku: 'sku ref',
    name: 'name nombre',
    description: 'description descripcion',
    price: 'price precio defaultprice preciopordefecto',
    barcode: 'barcode codigodebarras',
    status: 'availableforsale disponiblesparalaventa',
    reorderPoint: 'lowstock existenciasbajas',
    stock: 'instock eninventario',
    unitCost: 'cost coste purchasecost',
  },
  quiet: /^(trackstock|optimalstock|quantityofincluded|seguirelinventario|cantidaddelcomponente)/,
  cautions: [
    {
      column: 'soldbyweight vendidoporpeso',
      cell: /^y$/i,
      message:
        'This is sold by weight, but the file names no unit, so the price was read as that of one piece. Set the unit and "Price per" of the product.',
    },
  ],
  openPrice: /^(variable)?$/i,
  numberFormat: 'decimal_point',
  variants: {
    groupColumn: 'handle',
    inherits: ['name', 'description'],
    optionColumns: /^op[tc]ion[123](name|value|nombre|valor)$/,
    options: { numbered: ['option#name opcion#nombre', 'option#value opcion#valor'] },
  },
};

/** The X-Series, which was called Vend. */
export const LIGHTSPEED_X: Layout = {
  name: 'lightspeed',
  signs: [/^handle$/, /^sku$/, /^retailprice$/, /^variantoptiononename$/],
  headers: {
    sku: 'sku',
    name: 'name',
    description: 'description',
    price: 'retailprice',
    status: 'active',
    family: 'handle',
    unitCost: 'supplyprice',
    weightGrams: 'weight',
  },
  placedStock: /^inventory_(?<place>.+)/i,
  quiet: /^restocklevel/,
  numberFormat: 'decimal_point',
  variants: {
    optionColumns: /^variantoption(one|two|three)(name|value)$/,
    options: {
      numbered: ['variantoption#name', 'variantoption#value'],
      numerals: ['one', 'two', 'three'],
      none: /^Default( Title)?$/,
    },
  },
};

export const LIGHTSPEED_R: Layout = {
  name: 'lightspeed',
  signs: [/^systemid$/, /^customsku$/, /^item$/],
  headers: {
    sku: 'customsku',
    name: 'item',
    price: 'price',
    barcode: 'upc ean',
    stock: 'qty',
    unitCost: 'defaultcost',
    taxClass: 'taxclass',
  },
  firstFilled: ['barcode'],
  replacements: { taxClass: [[/^item$/i, 'standard']] },
  madeSku: { column: 'systemid', source: 'system ID' },
};

export const ZOHO: Layout = {
  name: 'zoho',
  signs: [
    /^itemname$/,
    /^(salesaccount|purchaseaccount|inventoryaccount|openingstock|initialstock|purchaserate)$/,
    /^(rate|sellingprice)$/,
  ],
  headers: {
    sku: 'sku',
    name: 'itemname',
    description: 'description salesdescription',
    price: 'sellingprice rate',
    barcode: 'ean upc isbn',
    unit: 'unit usageunit',
    status: 'status',
    reorderPoint: 'reorderlevel reorderpoint',
    stock: 'stockonhand openingstock initialstock',
    unitCost: 'purchaseprice purchaserate',
  },
  firstFilled: ['barcode'],
  quiet: /account|stock(value|rate)|valuation|trackinventory/,
  // The warehouse is that of the opening stock, and what is on hand is the total of all.
  misleading: /^(warehouse|location)name$/,
  serviceColumn: 'producttype',
  madeSku: { column: 'itemname', source: 'name' },
  variants: {
    optionColumns: /^attribute(name|option)\d$/,
    options: { numbered: ['attributename#', 'attributeoption#'] },
  },
};

const ODOO_SKU =
  'internalreference defaultcode internereferenz referenceinterne referenciainterna riferimentointerno internereferentie';
const ODOO_PRICE =
  'salesprice saleprice publicprice listprice lstprice verkaufspreis prixdevente preciodeventa prezzodivendita verkoopprijs';
const ODOO_STOCK =
  'quantityonhand qtyavailable bestandsmenge vorratigemenge quantiteenstock cantidadamano quantitainpossesso aanwezigevoorraad';

export const ODOO: Layout = {
  name: 'odoo',
  signs: [anyKeyOf(ODOO_SKU), anyKeyOf(`${ODOO_PRICE} ${ODOO_STOCK}`)],
  headers: {
    sku: `${ODOO_SKU} reference`,
    name: 'name nom nombre nome naam displayname',
    description: 'salesdescription descriptionsale description',
    price: `${ODOO_PRICE} price`,
    status: 'active canbesold saleok',
    stock: `${ODOO_STOCK} ${COMMON_HEADERS.stock}`,
    unitCost: `standardprice kosten ${COMMON_HEADERS.unitCost}`,
    weightGrams: COMMON_HEADERS.weightGrams,
  },
  quiet: /^(forecasted|virtualavailable|activity|trackinventory)/,
  replacements: {
    weightGrams: [[/^0([.,]0*)?$/, '']],
    barcode: [[/^false$/i, '']],
    // An export that Odoo can import again gives a unit's external ID.
    unit: [
      [/^uom\.product_uom_/, ''],
      [/^kgm$/, 'kg'],
    ],
  },
  serviceColumn: 'producttype detailedtype type produktart typedeproduit tipodeproducto tipoprodotto',
  tick: /^true$/,
  madeSku: { column: 'id externalid name', source: 'ID or the name' },
  roundsPrices: true,
  weightUnit: 'kg',
};

/** Our own export of stock levels. Its names have the options in them, and so must not become the products' names. */
export const STOCK_LEVELS: Layout = {
  name: 'stock_levels',
  signs: [/^sku$/, /^location$/, /^onhand$/, /^reserved$/, /^available$/, /^incoming$/],
  unless: /price|cost/,
  headers: { sku: 'sku', reorderPoint: 'reorderpoint', stock: 'onhand', location: 'location', bin: 'bin' },
  quiet: /^available$/,
};
