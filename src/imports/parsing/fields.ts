import type { ProductStatus } from '../../products/index.js';

/** What one row says. A field is absent where the file has no column for it, and null where its cell is empty. */
export interface RowValues {
  sku: string;
  name?: string | null;
  description?: string | null;
  price?: number | null;
  barcode?: string | null;
  unit?: string | null;
  status?: ProductStatus | null;
  family?: string | null;
  options?: Record<string, string>;
  reorderPoint?: number | null;
  stock?: number | null;
  unitCost?: number | null;
  costPer?: number | null;
  pricePer?: number | null;
  taxClass?: string | null;
  weightGrams?: number | null;
  tracksStock?: boolean | null;
}

export type ImportField = keyof RowValues;

/** Headers as `keyOfHeader` gives them, the likeliest first. */
export const COMMON_HEADERS: Record<ImportField, string> = {
  sku: `sku variantsku productsku itemsku skucode skunumber skuno skuid itemcode productcode stockcode articlecode
    itemnumber itemno itemnr articlenumber articleno partnumber partno productnumber productno artikelnummer artikelnr
    artnr productid itemid code reference ref codigo`,
  name: 'name productname itemname title producttitle itemtitle articlename product item bezeichnung artikelname nom nombre',
  description: 'description productdescription itemdescription longdescription desc beschreibung descripcion',
  price: `price unitprice sellingprice sellprice salesprice retailprice regularprice listprice itemprice productprice
    priceeach priceperunit saleprice preis verkaufspreis prix precio`,
  barcode: 'barcode barcodenumber ean ean13 eancode gtin gtin13 upc upccode upcean eanupc isbn',
  unit: 'unit unitofmeasure uom einheit',
  status: 'status productstatus active isactive published enabled discontinued',
  family: 'family productfamily',
  options: 'options',
  reorderPoint: 'reorderpoint reorderlevel minstock minimumstock minstocklevel lowstockamount mindestbestand',
  stock: `onhand stock quantityonhand qtyonhand stockonhand onhandqty onhandquantity stockquantity stockqty stocklevel
    currentstock unitsinstock quantityinstock qtyinstock quantity qty instock inventory inventoryquantity count
    bestand lagerbestand menge quantite cantidad`,
  unitCost: 'unitcost cost costprice costperitem costperunit purchaseprice buyprice einkaufspreis',
  costPer: 'costper',
  pricePer: 'priceper',
  taxClass: 'taxclass',
  weightGrams: 'weightgrams',
  tracksStock: 'tracksstock',
};

export const IMPORT_FIELDS = Object.keys(COMMON_HEADERS) as ImportField[];
export const NUMBER_FIELDS = [
  'price',
  'unitCost',
  'stock',
  'reorderPoint',
  'costPer',
  'pricePer',
  'weightGrams',
] as const;
/** These need their exact header: `Price per (kg)` holds a price, and not a number of units. */
export const DIVISOR_FIELDS: readonly ImportField[] = ['costPer', 'pricePer'];

/** Without case, accents, spaces and punctuation. */
export function keyOfHeader(header: string): string {
  return header
    .slice(0, 255)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/#/g, 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}
