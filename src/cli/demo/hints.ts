import { COUPON } from './set-up.js';
import { type Product, productsNamed, type Shop } from './shop.js';

/** Something to scan or type, and what it is. */
export type Hint = [code: string, meaning: string];

/** What has sold out depends on the weekday on which the story ends. */
async function bestStocked({ employee, products }: Shop, skuPrefix: string): Promise<Product | undefined> {
  const stocked = await Promise.all(
    productsNamed(products, skuPrefix).map(async (product) => ({
      product,
      ...(await employee.get<{ available: number }>(`/products/${product.id}/inventory`)),
    })),
  );
  return stocked.sort((one, other) => other.available - one.available)[0]?.product;
}

export async function hintsFor(shop: Shop): Promise<Hint[]> {
  const hints: Hint[] = [];
  for (const skuPrefix of ['COF', 'TEE', 'LSE']) {
    const product = await bestStocked(shop, skuPrefix);
    if (product) hints.push([product.barcode, product.name + (product.aisle.isWeighed ? ', by weight' : '')]);
  }
  const [coffee] = productsNamed(shop.products, 'COF');
  if (coffee?.caseCode) hints.push([coffee.caseCode, `A case of ${coffee.name}, which a purchase order awaits`]);
  const [unit] = await shop.employee.get<{ number: string }[]>('/serials?status=in_stock&limit=1');
  if (unit) hints.push([unit.number, 'A serial number']);
  return [...hints, [COUPON, 'A coupon for 10% off']];
}
