import { describe, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { ADMIN, useShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { errorAt, submit as saveDialog } from './support/controls.js';
import { heading, press, signIn, submit } from './support/forms.js';
import { scan } from './support/scanner.js';

const field = (page, label) => page.getByLabel(label, { exact: true }).and(page.locator('input'));
const row = (page, hasText) => page.getByRole('row').filter({ hasText });
const openTab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

async function fill(page, fields) {
  for (const [label, value] of Object.entries(fields)) await field(page, label).last().fill(value);
}

async function choose(page, label, name) {
  await field(page, label).fill(name);
  await page.getByRole('option', { name, exact: true }).click();
}

describe('a new shop', () => {
  const shop = useShop({ SHIPPING_FEE: '495' });
  const browser = useBrowser(shop);

  test('is set up at the first sign-in, is told what to do next, and can change its details', async () => {
    const skipping = await browser.openAs(shop.admin, '/');
    await press(skipping, 'Skip for now');
    await skipping.waitForURL('/dashboard');
    await skipping.goto('/');
    await skipping.getByRole('link', { name: 'Name your shop' }).waitFor();
    await skipping.close();

    const page = await browser.open('/', { timezoneId: 'Europe/Dublin' });
    await signIn(page, ADMIN);
    await heading(page, 'Welcome to your shop');
    expect(await field(page, 'Country').inputValue()).toBe('Ireland');
    expect(await field(page, 'Currency').inputValue()).toContain('EUR');
    await choose(page, 'Country', 'United Kingdom');
    await fill(page, { 'Shop name': 'Corner Shop', Street: '1 Market Street', 'Town or city': 'Belfast' });
    await page.reload();
    await press(page, 'Set up my shop');
    expect(await errorAt(field(page, 'Tax rate'))).toBe('Type a percentage from 0 to 100');
    await fill(page, { 'Tax rate': '20' });
    await expectAccessibleEverywhere(page, 'first-run');
    await press(page, 'Set up my shop');
    await page.getByText('3 of 7 done').waitFor();
    expect(await data(shop.admin.get('/store'))).toMatchObject({
      name: 'Corner Shop',
      address: { line1: '1 Market Street', city: 'Belfast', country: 'GB' },
      currency: 'GBP',
      timeZone: 'Europe/Dublin',
      pricesIncludeTax: true,
    });
    expect(await data(shop.admin.get('/tax-rates'))).toMatchObject([{ name: 'VAT', percent: 20, country: 'GB' }]);
    await expectAccessibleEverywhere(page, 'next-steps');

    await shop.order(await shop.product({ stock: 1 }));
    await page.goto('/');
    await page.getByText('6 of 7 done').waitFor();
    await press(page, 'Hide this list');
    await page.getByRole('link', { name: 'Shop set-up' }).click();
    await page.getByRole('link', { name: 'Show what to do next' }).waitFor();
    await page.getByText('It cannot change, since there are orders in it.').waitFor();
    await page.getByText('remove SHIPPING_FEE from its environment').waitFor();
    expect(await field(page, 'Flat shipping fee').isDisabled()).toBe(true);
    await data(shop.admin.patch('/store', { phone: '028 9018 0000' }));
    await field(page, 'The web shop is open').check();
    await submit(page, { 'Smallest coin': '0.05', 'Tax number': ' GB123 ' }, 'Save');
    await page.getByText('Someone else has changed "Phone"').waitFor();
    await press(page, 'Save');
    await page.getByText("The shop's details are saved.").waitFor();
    expect(await data(shop.admin.get('/store'))).toMatchObject({
      phone: '028 9018 0000',
      taxId: 'GB123',
      cashRounding: 5,
      storefront: 'open',
    });
    await expectAccessibleEverywhere(page, 'shop-details');
  });
});

describe("a shop's manager", () => {
  const shop = useShop({ TIME_ZONE: 'America/New_York' });
  const browser = useBrowser(shop);

  test('sets up tax, shipping, a coupon and a price list, and an order is priced by them', async () => {
    const address = { line1: '1 State Street', city: 'Albany', region: 'NY', country: 'US' };
    await data(shop.admin.patch('/store', { name: 'Corner Shop', address }));
    const mug = await shop.product({ sku: 'MUG-1', price: 1000, weightGrams: 100 });
    const page = await browser.openAs(await shop.user('manager'), '/shop');
    await page.getByText('Only an admin can change these details.').waitFor();
    expect(await field(page, 'Shop name').isDisabled()).toBe(true);

    await openTab(page, 'Tax');
    await press(page, 'Add a tax rate');
    await fill(page, { Rate: '4' });
    await saveDialog(page, 'Save');
    await press(page, 'Add a tax rate');
    await submit(page, { Name: 'County', Rate: '6' }, 'Save');
    await page.getByText('You already have a rate for this tax class and place.').waitFor();
    await field(page, 'Level').click();
    await page.getByRole('option', { name: '2', exact: true }).click();
    await expectAccessible(page, 'tax-rate');
    await saveDialog(page, 'Save');
    await row(page, 'County').waitFor();
    await expectAccessibleEverywhere(page, 'tax');

    await openTab(page, 'Shipping');
    await press(page, 'Add a method');
    await fill(page, { Name: 'Ground', Fee: '5', 'Up to (kg)': '1.5' });
    await choose(page, 'Countries', 'United States');
    await field(page, 'Name').click();
    await press(page, 'Add a price');
    await fill(page, { Fee: '0', 'For orders from': '100' });
    await page.reload();
    await press(page, 'Add a method');
    await page.getByText('Your unsaved work is back.').waitFor();
    await expectAccessible(page, 'shipping-method');
    await saveDialog(page, 'Save');
    await row(page, 'Free · United States · orders from $100.00').waitFor();
    await expectAccessibleEverywhere(page, 'shipping');

    await openTab(page, 'Promotions');
    await press(page, 'Add a promotion');
    await fill(page, { Name: 'Mug days', 'Percentage off': '20', 'Coupon code': 'MUGS', 'Last day': '2999-01-31' });
    await field(page, 'It covers everything that you sell').uncheck();
    await scan(page, 'MUG-1');
    await page.getByRole('button', { name: 'Remove Enamel mug (MUG-1)' }).waitFor();
    await expectAccessibleEverywhere(page, 'promotion');
    await saveDialog(page, 'Save');
    await press(row(page, 'Mug days'), 'Edit');
    await fill(page, { 'Percentage off': '25' });
    await saveDialog(page, 'Save');
    await row(page, '25% off').waitFor();
    expect(await data(shop.admin.get('/promotions'))).toMatchObject([
      { productIds: [mug.id], endsAt: '2999-02-01T04:59:59.999Z' },
    ]);
    await expectAccessibleEverywhere(page, 'promotions');

    await openTab(page, 'Price lists');
    await press(page, 'Add a price list');
    await submit(page, { Name: 'Trade' }, 'Save');
    await page.getByText('No product has a price on this list yet.').waitFor();
    await scan(page, 'MUG-1');
    await fill(page, { Price: '9' });
    await press(page, 'Add a price for a larger quantity');
    await fill(page, { 'From quantity': '10', Price: '8' });
    await expectAccessible(page, 'list-price');
    await saveDialog(page, 'Save');
    await row(page, '$8.00 from 10').waitFor();
    await expectAccessibleEverywhere(page, 'price-list');

    const priceListId = page.url().split('/').at(-1);
    const customer = await data(shop.admin.post('/customers', { fullName: 'Corner Café', priceListId }));
    const order = { customerId: customer.id, lines: [{ productId: mug.id, quantity: 10 }], shippingAddress: address };
    const quote = (extra = {}) => data(shop.admin.post('/order-quotes', { ...order, ...extra }));
    expect(await quote({ couponCode: 'mugs' })).toMatchObject({
      subtotal: 8000,
      discount: 2000,
      shippingFee: 500,
      tax: 650,
    });

    await press(row(page, 'MUG-1'), 'Delete');
    await saveDialog(page, 'Delete');
    expect(await quote()).toMatchObject({ subtotal: 10_000, shippingFee: 0 });
  });
});
