import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { Database } from '../../common/database/index.js';
import { Issuer } from '../../invoices/index.js';
import { BooksKeeper } from '../../payments/index.js';
import { createCatalogue } from './catalogue.js';
import { Client, expecting } from './client.js';
import { Dice } from './dice.js';
import { type Hint, hintsFor } from './hints.js';
import { History, HISTORY_DAYS } from './history.js';
import { addOutsideTrouble } from './outside-trouble.js';
import { createPeople, emailOf } from './people.js';
import { describeStore, setTerms } from './set-up.js';
import type { Shop } from './shop.js';
import { Stockroom } from './stockroom.js';
import { Trade } from './trade.js';

const SEED = 20_240_607;

function tryNewPrices({ manager, products }: Shop): Promise<unknown> {
  const rows = products.slice(0, 8).map(({ sku, price }) => `${sku},${((price + 20) / 100).toFixed(2)}\n`);
  return manager.upload('/imports?dry_run=true', 'new-prices.csv', `SKU,Price\n${rows.join('')}`);
}

/** Fills a shop that has only its first admin. Its trade goes through the API, so the books are as the product keeps them. */
export async function seedDemo(app: NestFastifyApplication, password: string): Promise<Hint[]> {
  const history = new History();
  const visitor = new Client(app.getHttpAdapter().getInstance());
  await history.at(-HISTORY_DAYS, 0);
  const stage = { history, dice: new Dice(SEED), ...(await createPeople(visitor, password)) };
  await describeStore(stage.admin);
  const products = await createCatalogue(stage);
  const shop = { ...stage, products, terms: await setTerms(stage, products) };
  const [stockroom, trade] = [new Stockroom(shop), new Trade(shop)];
  await stockroom.open();
  await shop.admin.post('/api-keys', { name: 'Barcode scanner', role: 'employee' });

  for (let day = 1 - HISTORY_DAYS; day <= 0; day++) {
    await history.at(day, 0);
    await stockroom.morning(day);
    await trade.day(day);
  }

  await visitor.signIn(emailOf('office'), 'a mistyped password').catch(expecting('INVALID_CREDENTIALS'));
  await history.moveBack(app.get(Database), app.get(Issuer));
  await addOutsideTrouble(shop.admin, app.get(Database), app.get(BooksKeeper));
  await tryNewPrices(shop);
  const hints = await hintsFor(shop);
  for (const person of [shop.admin, shop.manager, shop.employee, ...shop.customers])
    await person.post('/auth/sign-out');
  return hints;
}
