import { expect, test } from '@jest/globals';
import { data } from '../support/client.js';
import { useShop } from '../support/shop.js';
import { expectAccessibleEverywhere, useBrowser } from './support/browser.js';
import { fitCamera } from './support/camera.js';
import { button } from './support/controls.js';
import { scan } from './support/scanner.js';

const shop = useShop();
const browser = useBrowser(shop);

test('the camera counts a label once each time that it comes into view, and is let go afterwards', async () => {
  const jam = await shop.product({ name: 'Plum jam', barcode: '4006381333931', stock: 1 });
  const count = await data(shop.admin.post('/stock-counts', {}));
  const page = await browser.openAs(shop.admin, `/inventory/counts/${count.id}`);
  const hold = await fitCamera(page);
  await button(page, 'Use the camera').click();
  await hold({ bcid: 'ean13', text: jam.barcode });
  await expectAccessibleEverywhere(page, 'camera');
  await hold(undefined);
  await hold({ bcid: 'ean13', text: jam.barcode });
  await hold({ bcid: 'gs1datamatrix', text: `(01)0${jam.barcode}(10)L7(30)10` });
  await button(page, 'Use the camera').click();
  await page.waitForFunction(() => !globalThis.camera.stream.active);
  await page.getByRole('status').getByText('12').waitFor();
  const lines = await data(shop.admin.get(`/stock-counts/${count.id}/lines`));
  expect(lines.find(({ productId }) => productId === jam.id).counted).toBe(12);
});

test('a scan that is made without a connection stays listed, and counts once it is back', async () => {
  const { sku } = await shop.product({ name: 'Teapot', stock: 1 });
  const page = await browser.openAs(shop.admin, '/orders/new');
  await page.getByLabel('Scan a barcode or SKU').waitFor();
  await page.context().setOffline(true);
  await page.getByText('No connection.').waitFor();
  await scan(page, sku);
  await button(page, 'Scan them again').waitFor();
  await page.context().setOffline(false);
  await page.getByText('No connection.').waitFor({ state: 'detached' });
  await button(page, 'Scan them again').click();
  await button(page, 'Place order · $10.00').waitFor();
  expect(await page.getByRole('group', { name: 'Teapot' }).getByLabel('Quantity').inputValue()).toBe('1');
});
