import type { Client } from './client.js';
import { addressAt, emailOf, type People } from './people.js';
import { type Product, productsNamed, type Terms } from './shop.js';

export const COUPON = 'WELCOME10';
export const OPENING_COUPON = 'OPENING5';

export async function describeStore(admin: Client): Promise<void> {
  await admin.patch('/store', {
    name: 'Sampleton General Store',
    address: addressAt(1),
    taxId: '00-0000000',
    email: emailOf('shop'),
    phone: '+1 202 555 0100',
    maxEmployeeDiscountPercent: 10,
  });
  await admin.post('/tax-rates', { name: 'State tax', percent: 6, country: 'US' });
  await admin.post('/tax-rates', { name: 'State tax on food', percent: 2, country: 'US', taxClass: 'food' });
  await admin.post('/tax-rates', { name: 'City tax', percent: 1, country: 'US', postalPrefix: '123', layer: 2 });
}

async function offerShipping(manager: Client): Promise<Pick<Terms, 'expressId' | 'pickupId'>> {
  const offer = async (name: string, rates: object[], pickup = false): Promise<string> =>
    (await manager.post('/shipping-methods', { name, rates, pickup })).id;
  await offer('Parcel post', [
    { fee: 495, countries: ['US'] },
    { fee: 0, countries: ['US'], minSubtotal: 7500 },
    { fee: 1995 },
  ]);
  return {
    expressId: await offer('Express courier', [{ fee: 1295, countries: ['US'] }]),
    pickupId: await offer('Collect in the shop', [{ fee: 0 }], true),
  };
}

async function promote(manager: Client, products: Product[]): Promise<Pick<Terms, 'openingOfferId'>> {
  const categoryIds = [productsNamed(products, 'LIN')[0]?.categoryId];
  await manager.post('/promotions', { name: 'Welcome offer', kind: 'percent', value: 10, code: COUPON });
  await manager.post('/promotions', { name: 'Linen and care offer', kind: 'percent', value: 15, categoryIds });
  const openingOffer = { name: 'Opening weeks', kind: 'amount', value: 500, code: OPENING_COUPON };
  return { openingOfferId: (await manager.post('/promotions', openingOffer)).id };
}

/** @returns the id of the price list */
async function setTradePrices(manager: Client, products: Product[]): Promise<string> {
  const { id } = await manager.post('/price-lists', { name: 'Trade' });
  for (const { id: productId, price } of ['CHL', 'COF'].flatMap((sku) => productsNamed(products, sku).slice(0, 3))) {
    const prices = [
      { minQuantity: 1, price: Math.round(price * 0.9) },
      { minQuantity: 6, price: Math.round(price * 0.8) },
    ];
    await manager.put(`/price-lists/${id}/products/${productId}`, { prices });
  }
  return id;
}

export async function setTerms({ manager, customers }: People, products: Product[]): Promise<Terms> {
  const cafeId = customers[1]?.userId ?? '';
  const priceListId = await setTradePrices(manager, products);
  await manager.patch(`/customers/${cafeId}`, { company: 'Example Street Café', priceListId, creditLimit: 100_000 });
  const school = await manager.post('/customers', {
    fullName: 'School Customer',
    company: 'Sampleton School',
    email: emailOf('school'),
    addresses: [addressAt(40)],
    taxExempt: true,
  });
  const phoneCustomer = await manager.post('/customers', { fullName: 'Phone Customer', phone: '+1 202 555 0150' });
  return {
    ...(await offerShipping(manager)),
    ...(await promote(manager, products)),
    cafeId,
    schoolId: school.id,
    phoneCustomerId: phoneCustomer.id,
  };
}
