import { once } from 'node:events';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { isLocalTrial } from '../../src/common/config/public-url.js';
import { readSettings } from '../../src/common/config/settings.js';
import { Client, data, outcome } from '../support/client.js';
import { freePort } from '../support/ports.js';
import { runCommand, Server } from '../support/server.js';
import { useShop } from '../support/shop.js';
import { eventually } from '../support/wait.js';

const newFolder = () => mkdtempSync(join(process.env.TEST_SCRATCH, 'serve-'));

/** The message of a start that must fail with nothing else to say. */
async function refusal(settings, folder = newFolder()) {
  const { code, stdout, stderr } = await runCommand([], { PORT: '0', ...settings }, folder);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

describe('a shop with no settings, on its embedded database', () => {
  const folder = newFolder();
  const databaseRuns = () => existsSync(join(folder, 'data/postgres/postmaster.pid'));
  let server, firstBanner, password, admin;

  const signIn = () => new Client(server.url).post('/auth/sign-in', { email: 'admin@example.com', password });
  const mug = (sku) => ({ sku, name: 'Enamel mug', price: 1000 });

  beforeAll(async () => {
    server = await Server.start({}, folder);
    firstBanner = server.banner;
    password = /Password: +(\S+)/.exec(firstBanner)[1];
    admin = new Client(server.url, (await data(signIn())).accessToken);
  });
  beforeEach(() => server.ensureRunning());
  afterAll(() => server?.stop());

  it('prints URLs that answer, and an admin who can sign in', async () => {
    expect(firstBanner).toContain(`${server.url}/api/v1\n`);
    for (const path of ['/docs', '/health']) {
      expect(firstBanner).toContain(`${server.url}${path}\n`);
      expect((await fetch(server.url + path)).status).toBe(200);
    }
    expect(await data(admin.get('/auth/me'))).toMatchObject({ email: 'admin@example.com', role: 'admin' });
    expect(firstBanner).toContain('admin@example.com');
  });

  it('can be audited while it runs', async () => {
    const audit = await runCommand(['verify'], {}, folder);
    expect(audit).toMatchObject({ code: 0, stdout: expect.stringContaining('The books agree') });
    expect(await outcome(admin.get('/products'))).toBe('200');
  });

  it('refuses a second start on its port, before that makes any data', async () => {
    const other = newFolder();
    expect(await refusal({ PORT: server.env.PORT }, other)).toMatch(/^Port \d+ is taken\..* set PORT .*\n$/);
    expect(existsSync(join(other, 'data'))).toBe(false);
  });

  it('refuses a second start on its data, and carries on', async () => {
    expect(await refusal({}, folder)).toMatch(
      new RegExp(`^Smart Shelf is already running on .* \\(process ${server.process.pid}\\).*\n$`),
    );
    expect(await outcome(admin.get('/products'))).toBe('200');
  });

  it('lets a request finish after Ctrl-C, then stops the database, and keeps the data', async () => {
    const inFlight = request(`${server.url}/api/v1/products`, {
      method: 'POST',
      headers: { authorization: `Bearer ${admin.token}`, 'content-type': 'application/json', expect: '100-continue' },
    });
    await once(inFlight, 'continue');
    server.process.kill('SIGINT');
    await eventually(() => expect(fetch(`${server.url}/health/live`)).rejects.toThrow());
    // Under npm, one Ctrl-C arrives twice.
    server.process.kill('SIGINT');
    expect(databaseRuns()).toBe(true);

    const [response] = await once(inFlight.end(JSON.stringify(mug('LATE'))), 'response');
    expect(response.statusCode).toBe(201);
    const { data: product } = await json(response);
    expect(await server.exited).toBe(0);
    expect(databaseRuns()).toBe(false);

    await server.start();
    expect(await data(admin.get(`/products/${product.id}`))).toMatchObject(mug('LATE'));
  });

  it('recovers from kill -9 with all that it had confirmed, and neither shows the password again nor logs it', async () => {
    const product = await data(admin.post('/products', mug('KEPT')));
    await server.kill();
    await server.start();
    expect(await data(admin.get(`/products/${product.id}`))).toMatchObject(mug('KEPT'));
    expect(server.banner).toContain('Sign in with your account.');
    expect(server.banner + JSON.stringify(server.logs)).not.toContain(password);
    expect(await outcome(signIn())).toBe('200');
  });

  it('refuses another currency once it has an order, and leaves no database running', async () => {
    const { id: productId } = await data(admin.post('/products', mug('SOLD')));
    await data(admin.post('/inventory/movements', { productId, quantity: 1, reason: 'receipt' }));
    await data(admin.post('/orders', { lines: [{ productId, quantity: 1 }] }));
    await server.stop();
    expect(await refusal({ CURRENCY: 'EUR' }, folder)).toBe(
      'This shop keeps its books in USD, but CURRENCY is EUR. Set CURRENCY=USD.\n',
    );
    expect(databaseRuns()).toBe(false);
  });
});

describe('a start that cannot work', () => {
  it('names a database that does not answer, without its password', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    const message = await refusal({ DATABASE_URL: `postgres://shop:Hidden-Word@${address}/shop` });
    expect(message).toMatch(new RegExp(`^Cannot connect to PostgreSQL at ${address}/shop: .*ECONNREFUSED.*\n$`));
    expect(message).not.toContain('Hidden-Word');
  });

  it('names a wrong setting in the .env of the working folder, unless the environment overrides it', async () => {
    const folder = newFolder();
    writeFileSync(join(folder, '.env'), Buffer.from('\ufeffPORT=wrong\r\nCURRENCY=wrong\r\n', 'utf16le'));
    const { code, stderr } = await runCommand(['serve'], { CURRENCY: 'EUR' }, folder);
    expect(code).toBe(1);
    expect(stderr).toContain('PORT must be');
    expect(stderr).not.toContain('CURRENCY');
  });

  it('lists every wrong setting, and repeats no value', async () => {
    const wrong = {
      PORT: 'eighty',
      APP_SECRET: 'too-short',
      DATABASE_URL: 'mysql://shop:Hidden-Word@localhost/shop',
      CURRENCY: 'DOUBLOONS',
      TIME_ZONE: 'Middle/Nowhere',
      TAX_RATE: '7,5',
      PAYMENT_GATEWAYS: 'barter,cheque',
    };
    const message = await refusal(wrong);
    expect(message.match(/(?<=^ {2}- )\w+/gm).sort()).toEqual(Object.keys(wrong).sort());
    for (const value of Object.values(wrong)) expect(message).not.toContain(value);
  });
});

describe('the sandbox gateways', () => {
  const shop = useShop({ NODE_ENV: 'production' });

  it('take no card in production, where a manual payment still works', async () => {
    const order = await shop.order(await shop.product({ stock: 1 }));
    const pay = (fields) => outcome(shop.admin.post('/payments', { orderId: order.id, ...fields }));
    expect(await pay({ paymentMethodId: 'pm_ok' })).toBe('503 SERVICE_UNAVAILABLE');
    expect(await pay({ method: 'manual' })).toBe('201');
  });

  it('take no card on a server that other machines reach through a proxy', async () => {
    const replica = await shop.addReplica({ NODE_ENV: 'development', PUBLIC_URL: 'https://shop.example.com' });
    const order = await shop.order(await shop.product({ stock: 1 }));
    const payment = shop.admin.at(replica).post('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' });
    expect(await outcome(payment)).toBe('503 SERVICE_UNAVAILABLE');
  });

  it.each([
    ['127.0.0.1', true],
    ['::1', true],
    ['localhost', true],
    ['0.0.0.0', false],
    ['::', false],
    ['192.0.2.7', false],
    ['localhost.example.com', false],
  ])('are on by default with HOST=%s: %s', (HOST, expected) => {
    expect(isLocalTrial(readSettings({ HOST }))).toBe(expected);
  });
});
