import { sumOf } from '../../common/money.js';
import type { ProductDto } from '../../products/index.js';
import { pictureOf } from './pictures.js';
import { type Aisle, AISLES, type Article } from './range.js';
import type { Product, Stage } from './shop.js';

const GRAMS_PER_KILO = 1000;

type Placing = Pick<Product, 'aisle' | 'categoryId' | 'supplierId'>;

function withCheckDigit(digits: string): string {
  const weighted = [...digits].reverse().map((digit, index) => Number(digit) * (index % 2 ? 1 : 3));
  return digits + ((10 - (sumOf(weighted, (value) => value) % 10)) % 10);
}

/** An EAN-13 from the range that GS1 leaves to shops, so that it is no real product's. A best seller's case has a GTIN-14. */
function codesOf(aisle: Aisle, index: number): Pick<Product, 'barcode' | 'caseCode'> {
  const digits = `200${String((AISLES.indexOf(aisle) + 1) * 1000 + index).padStart(9, '0')}`;
  const hasCase = index === 0 && aisle.department === 'Grocery' && !aisle.isWeighed;
  return { barcode: withCheckDigit(digits), caseCode: hasCase ? withCheckDigit(`1${digits}`) : undefined };
}

/** @returns the product, if it is on sale */
async function addArticle(
  { manager, dice }: Stage,
  placing: Placing,
  [name, price, shape, hue, more]: Article,
  index: number,
): Promise<Product | undefined> {
  const { aisle, categoryId, supplierId } = placing;
  const sku = `${aisle.skuPrefix}-${101 + index}`;
  const codes = codesOf(aisle, index);
  const pricePer = aisle.isWeighed ? GRAMS_PER_KILO : 1;
  const packSize = aisle.packSize * pricePer;
  const { id, status, displayName, tracksSerials } = await manager.post<ProductDto>('/products', {
    sku,
    name,
    price,
    pricePer,
    unit: aisle.isWeighed ? 'g' : undefined,
    description: aisle.description,
    barcode: codes.barcode,
    barcodes: codes.caseCode ? [{ code: codes.caseCode, quantity: packSize }] : [],
    taxClass: aisle.department === 'Grocery' ? 'food' : undefined,
    reorderPoint: (1 + aisle.demand) * pricePer,
    tracksLots: aisle.shelfLifeDays !== undefined,
    ...more,
  });
  const unitCost = Math.round((price * dice.between(48, 66)) / 100);
  const supplierSku = String(dice.between(10_000, 99_999));
  const bin = `${'ABCDEFGHIJ'[AISLES.indexOf(aisle)]}-${1 + Math.floor(index / 4)}-${1 + (index % 4)}`;
  await Promise.all([
    manager.post(`/products/${id}/categories`, { categoryId }),
    manager.upload(`/products/${id}/images`, `${sku}.png`, pictureOf(shape, hue), { alt: displayName }),
    manager.put(`/suppliers/${supplierId}/products/${id}`, { unitCost, costPer: pricePer, packSize, supplierSku }),
    manager.patch(`/products/${id}/inventory`, { bin }),
  ]);
  if (status !== 'active') return undefined;
  const demand = aisle.demand * Math.max(1, 4 - Math.floor(index / 2));
  return { ...placing, ...codes, id, sku, name: displayName, price, pricePer, unitCost, demand, tracksSerials };
}

async function fillAisle(stage: Stage, aisle: Aisle, parentId: string): Promise<Product[]> {
  const { manager, dice } = stage;
  const { id: categoryId } = await manager.post('/categories', { name: aisle.name, parentId });
  const { id: supplierId } = await manager.post('/suppliers', {
    ...aisle.supplier,
    email: `orders@${aisle.supplier.name.split(' ')[0]?.toLowerCase()}.example`,
    address: `Unit ${dice.between(2, 30)}, Example Trading Estate\nSampleton`,
  });
  const products: Product[] = [];
  for (const [index, article] of aisle.articles.entries()) {
    const product = await addArticle(stage, { aisle, categoryId, supplierId }, article, index);
    if (product) products.push(product);
  }
  return products;
}

/** @returns the products that are on sale */
export async function createCatalogue(stage: Stage): Promise<Product[]> {
  const products: Product[] = [];
  for (const name of new Set(AISLES.map(({ department }) => department))) {
    const { id } = await stage.manager.post('/categories', { name });
    for (const aisle of AISLES.filter(({ department }) => department === name))
      products.push(...(await fillAisle(stage, aisle, id)));
  }
  return products;
}
