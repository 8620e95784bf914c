import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../../kit';
import { barcodesOf, sharedFieldsOf } from '../form/product-values';
import type { Product } from '../product';
import { baseSkuOf, type NewValues, type Origin } from './new-values';
import { optionsOfOrigin, type Row, rowsOf, wanted } from './rows';

const MAX_PREFIX_LENGTH = 50;
const TIMEOUT_MS = 120_000;

function openingStockOf(values: NewValues, { quantity, cost, serials }: Row): Schemas['OpeningStockDto'] | undefined {
  if (quantity === 0) return undefined;
  const { tracking, lotCode, expiresOn, locationId, pricePer } = values;
  return {
    quantity,
    unitCost: cost ?? 0,
    costPer: Number(pricePer),
    locationId: locationId ?? undefined,
    lot: tracking === 'lots' ? { code: lotCode, expiresOn: expiresOn || undefined } : undefined,
    serials: tracking === 'serials' ? serials : undefined,
  };
}

function ownFieldsOf(values: NewValues, row: Row): Schemas['ChosenVariantDto'] & { sku: string; price: number } {
  const { sku, options, entry } = row;
  const price = entry.price ?? Number(values.price);
  return { sku, options, price, barcode: entry.barcode, openingStock: openingStockOf(values, row) };
}

/** The SKU names the group, and must not draw the new variants into that of another product. */
async function newGroup(values: NewValues): Promise<string> {
  const family = baseSkuOf(values);
  const [other] = (await api.page('/products', { query: { family, limit: 1 } })).items;
  if (other && other.name !== values.name.trim())
    throw new Error(`The variants of ${other.name} have the SKU ${family} already. Choose another.`);
  return family;
}

async function groupOf(origin: Origin, values: NewValues): Promise<string> {
  const { id, sku, family, options } = origin.product;
  if (family && Object.keys(options).length > 0) return family;
  const body = { family: family ?? sku, options: optionsOfOrigin(origin, values) };
  await api.patch('/products/{id}', { path: { id }, body });
  return body.family;
}

/** One request makes the products with their stock, so a second try after a lost answer books nothing twice. */
export async function createProducts(values: NewValues, origin?: Origin): Promise<Product[]> {
  const shared = { ...sharedFieldsOf(values), categoryIds: values.categoryIds };
  const variants = wanted(rowsOf(values, origin)).map((row) => ownFieldsOf(values, row));
  const [only] = variants;
  if (only && values.choices.length === 0)
    return [await api.post('/products', { body: { ...shared, ...only, barcodes: barcodesOf(values) } })];
  const family = await (origin ? groupOf(origin, values) : newGroup(values));
  const options = Object.fromEntries(values.choices.map((choice) => [choice.name.trim(), choice.values]));
  const body = { ...shared, family, skuPrefix: family.slice(0, MAX_PREFIX_LENGTH), options, variants };
  return (await api.post('/product-families', { body, timeoutMs: TIMEOUT_MS })).products;
}
