import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { StripeStandIn } from '../support/gateways/stripe-stand-in.js';
import { deliver } from '../support/gateways/webhooks.js';
import { useShop } from '../support/shop.js';
import { expectAccessible, expectAccessibleEverywhere, useBrowser } from './support/browser.js';

describe('an empty shop', () => {
  const shop = useShop();
  const browser = useBrowser(shop);

  test('points to the import', async () => {
    const page = await browser.openAs(shop.admin, '/dashboard');
    expect(await page.getByRole('link', { name: 'Import products' }).getAttribute('href')).toBe('/products/import');
    await expectAccessible(page, 'dashboard-empty');
  });
});

describe('a trading shop', () => {
  const stripe = new StripeStandIn();
  const shop = useShop(async () => ({ ...(await stripe.start()).settings, PAYMENT_GATEWAYS: 'stripe' }));
  const browser = useBrowser(shop);
  const post = (path, body) => data(shop.admin.post(path, body));
  let order, disputed;
  afterAll(() => stripe.stop());

  async function paidOrder(product, quantity) {
    const placed = await shop.order(product, quantity);
    return { ...placed, payment: await post('/payments', { orderId: placed.id, paymentMethodId: stripe.token() }) };
  }

  beforeAll(async () => {
    // It is about noon in the shop, so that its day cannot end during the test.
    const hoursBehind = new Date().getUTCHours() - 12;
    await data(shop.admin.patch('/store', { timeZone: `Etc/GMT${hoursBehind < 0 ? '' : '+'}${hoursBehind}` }));

    order = await paidOrder(await shop.product({ stock: 5, reorderPoint: 3 }), 3);

    const plate = await shop.product({ name: 'Plate', stock: 20 });
    const sale = await post('/sales', {
      lines: [{ productId: plate.id, quantity: 2 }],
      tenders: [{ type: 'cash', amount: 5000 }],
    });
    await post(`/orders/${sale.id}/returns`, { lines: [{ lineId: sale.lines[0].id, quantity: 1 }], restock: true });

    disputed = await paidOrder(plate, 1);
    stripe.openDispute(stripe.charges.get(disputed.payment.transactionId));
    await deliver(shop, stripe, stripe.events.at(-1));

    const vase = await shop.product({ name: 'Vase', stock: 1 });
    await paidOrder(vase, 1);
    await post('/inventory/movements', { productId: vase.id, quantity: -1, reason: 'damage', allowShort: true });

    const milk = await shop.product({ name: 'Oat milk', tracksLots: true });
    const lot = { code: 'L-1', expiresOn: '2020-01-01' };
    await data(
      shop.admin.post('/inventory/movements', {
        productId: milk.id,
        quantity: 4,
        reason: 'receipt',
        unitCost: 150,
        lot,
      }),
    );
  });

  test("shows today's takings, the daily sales, and all that needs attention", async () => {
    await shop.sql("INSERT INTO pgboss.job (name, state, completed_on) VALUES ('send-mail', 'failed', now())");
    const page = await browser.openAs(shop.admin, '/dashboard');
    const takings = page.getByRole('region', { name: "Today's takings" });
    await takings.getByText('4 sales').waitFor();
    const { net, tenders } = await data(shop.admin.get('/reports/takings'));
    await takings.getByText(`$${(net / 100).toFixed(2)}`).waitFor();
    expect(await takings.getByRole('term').count()).toBe(tenders.length);
    expect(await takings.locator('dt:text-is("Cash") + dd').innerText()).toBe('$20.00');
    await page.getByRole('figure', { name: 'Sales by day' }).locator('.recharts-bar-rectangle path').waitFor();

    const concern = (name) => page.getByRole('region', { name: 'Needs attention' }).getByRole('link', { name });
    expect(await concern('1 order is short of stock').getAttribute('href')).toBe('/orders?short=true');
    expect(await concern('1 refund is due').getAttribute('href')).toBe('/orders?refund_due=true');
    expect(await concern('A card payment of $10.00 is disputed').getAttribute('href')).toBe(`/orders/${disputed.id}`);
    await expectAccessibleEverywhere(page, 'dashboard');
    await concern('1 email could not be sent').click();
    await page.getByRole('table', { name: 'Work that failed' }).getByRole('button').waitFor();
  });

  test('shows an employee what to do, and no reports', async () => {
    const page = await browser.openAs(await shop.user('employee'), '/dashboard');
    const region = (name) => page.getByRole('region', { name });
    await region('Orders to ship')
      .getByRole('link', { name: `Order #${order.number}` })
      .waitFor();
    await region('Expiring lots').getByRole('link', { name: 'Oat milk' }).waitFor();
    await region('Needs attention').getByRole('link', { name: '1 refund is due' }).waitFor();
    expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual([
      'Needs attention',
      'Orders to ship',
      'Low stock',
      'Expiring lots',
    ]);
    await region('Low stock').getByRole('link', { name: 'See all 1' }).click();
    await page.getByRole('table', { name: 'Stock levels' }).getByText('Low: 2').waitFor();
    expect(await page.getByRole('tab').allInnerTexts()).not.toContain('Reorder');
    const fetched = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(fetched.filter((url) => /\/reports\/|\/system\/|trend-chart/.test(url))).toEqual([]);
  });
});
