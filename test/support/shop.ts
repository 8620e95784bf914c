import { randomBytes } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import { Client, data, outcome } from './client.js';
import { createDatabase, query } from './database.js';
import { runCommand, Server } from './server.js';
import { eventually } from './wait.js';

export const ADMIN = { email: 'admin@example.com', password: 'Walnut-Ferry-92-Lantern' };
export const PASSWORD = 'Copper-Meadow-47-Thistle';

export const unique = (prefix) => `${prefix}-${randomBytes(4).toString('hex')}`;

/** A running shop on a database of its own, with shortcuts for what tests need to set up. */
export class Shop {
  servers = [];

  async open(settings = {}) {
    this.database = settings.DATABASE_URL ? { url: settings.DATABASE_URL } : await createDatabase();
    this.settings = {
      DATABASE_URL: this.database.url,
      DATA_DIR: mkdtempSync(join(process.env.TEST_SCRATCH, 'shop-')),
      APP_SECRET: randomBytes(32).toString('hex'),
      ADMIN_EMAIL: ADMIN.email,
      ADMIN_PASSWORD: ADMIN.password,
      RATE_LIMIT_PER_MINUTE: '0',
      AUTH_RATE_LIMIT_PER_MINUTE: '0',
      ...settings,
    };
    this.server = await this.addReplica();
    this.anonymous = new Client(this.server.url);
    this.admin = await this.signIn(ADMIN);
    return this;
  }

  async close() {
    await Promise.all(this.servers.splice(0).map((server) => server.kill()));
    await this.database?.drop?.();
  }

  async addReplica(settings = {}) {
    const server = await Server.start({ ...this.settings, ...settings });
    this.servers.push(server);
    return server;
  }

  sql(text, values) {
    return query(this.database.url, text, values);
  }

  run(...args) {
    return runCommand(args, this.settings);
  }

  async expectBooksToAgree() {
    expect(await this.run('verify')).toMatchObject({ code: 0, stdout: expect.stringContaining('The books agree') });
  }

  async signIn({ email, password = PASSWORD }) {
    const { accessToken, refreshToken, user } = await data(this.anonymous.post('/auth/sign-in', { email, password }));
    return Object.assign(new Client(this.server.url, accessToken, user), { refreshToken });
  }

  /** A new user, signed in. */
  async user(role = 'customer') {
    const email = `${unique(role)}@example.com`;
    await data(this.admin.post('/users', { email, role, fullName: `Test ${role}`, password: PASSWORD }));
    return this.signIn({ email });
  }

  /** A new guest, who comes the same way as `visitor`. The storefront must be open. */
  async guest(email = `${unique('guest')}@example.com`, visitor = this.anonymous) {
    const { accessToken } = await data(visitor.post('/auth/guests', { email }));
    return new Client(visitor.url, accessToken, { email }, visitor.headers);
  }

  /** A real access token of the admin that has run out. */
  async expiredToken() {
    const hasty = await Server.start({ ...this.settings, ACCESS_TOKEN_TTL_SECONDS: '1' });
    const signedIn = data(this.anonymous.at(hasty).post('/auth/sign-in', ADMIN));
    const { accessToken } = await signedIn.finally(() => hasty.kill());
    const bearer = new Client(this.server.url, accessToken);
    await eventually(async () => expect(await outcome(bearer.get('/store'))).toBe('401 TOKEN_EXPIRED'));
    return accessToken;
  }

  async product({ stock = 0, ...fields } = {}) {
    const product = await data(
      this.admin.post('/products', { sku: unique('SKU'), name: 'Enamel mug', price: 1000, ...fields }),
    );
    if (stock > 0)
      await data(
        this.admin.post('/inventory/movements', { productId: product.id, quantity: stock, reason: 'receipt' }),
      );
    return product;
  }

  async stock(product) {
    const { onHand, reserved, available } = await data(this.admin.get(`/products/${product.id}/inventory`));
    return { onHand, reserved, available };
  }

  order(product, quantity = 1, buyer = this.admin) {
    return data(buyer.post('/orders', { lines: [{ productId: product.id, quantity }] }));
  }

  async paidOrder(product, quantity = 1, buyer = this.admin) {
    const order = await this.order(product, quantity, buyer);
    return { ...order, payment: await data(buyer.post('/payments', { orderId: order.id, paymentMethodId: 'pm_ok' })) };
  }

  async statusOf(kind, { id }) {
    return (await data(this.admin.get(`/${kind}/${id}`))).status;
  }

  /** Makes an unpaid order due, for the next sweep to expire. */
  makeDue(order) {
    return this.sql("UPDATE orders SET expires_at = now() WHERE id = $1 AND status = 'pending'", [order.id]);
  }

  /** Repeats a check, and meanwhile keeps the order's open attempts and refunds due for the reconciler. */
  untilReconciled(order, check) {
    return eventually(async () => {
      for (const table of ['payment_attempts', 'refunds'])
        await this.sql(`UPDATE ${table} SET next_check_at = now() WHERE order_id = $1 AND next_check_at > now()`, [
          order.id,
        ]);
      return check();
    });
  }
}

const resolve = async (settings) => (typeof settings === 'function' ? settings() : settings);

/**
 * A shop for the tests of one file or block. `settings` may be a function, for values known only by then.
 * `checkAtEnd` judges what the tests left behind, in whatever order they ran.
 */
export function useShop(settings = {}, checkAtEnd = async (_shop) => undefined) {
  const shop = new Shop();
  beforeAll(async () => void (await shop.open(await resolve(settings))));
  afterAll(() => checkAtEnd(shop).finally(() => shop.close()));
  return shop;
}

/** A shop whose books must agree after its tests. */
export const useAuditedShop = (settings) => useShop(settings, (shop) => shop.expectBooksToAgree());

/** A new shop for each test, where tests need to know all that is in it. Each costs the start of a server. */
export function useFreshShop(settings = {}) {
  const shop = new Shop();
  beforeEach(async () => void (await shop.open(await resolve(settings))));
  afterEach(() => shop.close());
  return shop;
}
