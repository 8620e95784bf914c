import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll } from '@jest/globals';
import { data } from '../../support/client.js';
import { openApi, operations } from '../../support/contract.js';
import { PASSWORD, unique } from '../../support/shop.js';
import { isUpload } from './wire.js';

export const UNKNOWN_ID = '019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21';
const PRICE = 1999;
const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const HAS_SCHEME = /^[a-z][\w+.-]*:\/\//i;

export function resolve(schema = {}) {
  if (schema.$ref) return resolve(openApi.components.schemas[schema.$ref.split('/').pop()]);
  return schema.allOf ? resolve(schema.allOf[0]) : schema;
}

export function bodySchemaOf(operation) {
  const content = operation.requestBody?.content;
  return content && resolve((content['multipart/form-data'] ?? content['application/json'])?.schema);
}

export const parametersOf = (operation, place) => (operation.parameters ?? []).filter((each) => each.in === place);

/** Whether the server might connect or redirect to what the field holds. */
export function holdsUrl(name, { format, example, enum: choices, type }) {
  if (type !== 'string' || choices || format === 'uuid') return false;
  return /^ur[il]/.test(format) || HAS_SCHEME.test(example) || /(ur[il]s?|endpoint|host|^next)$/i.test(name);
}

/** A loopback server that accepts anything. Its `url` is the only one that a walk gives to the shop. */
export function useSink() {
  const sink = createServer((request, response) => request.resume().on('end', () => response.end()));
  beforeAll(async () => {
    await once(sink.listen(0, '127.0.0.1'), 'listening');
    sink.url = `http://127.0.0.1:${sink.address().port}/sink`;
  });
  afterAll(() => void sink.close().closeAllConnections());
  return sink;
}

const find = (method, path) => operations.find((each) => each.method === method && each.path === path);

/**
 * A call that should succeed: the operation's example, pointed at records that are made for it alone. A kind of
 * record that is not named here is made by its collection's POST, or else taken from its list.
 */
export class Sample {
  records = new Map();

  constructor(actor, sinkUrl, operation) {
    Object.assign(this, { actor, shop: actor.shop, sinkUrl, operation });
  }

  async build(operation = this.operation) {
    const call = { params: {}, query: {} };
    if (/\/(storefront|guests)/.test(operation.path))
      await data(this.shop.admin.patch('/store', { storefront: 'open' }));
    for (const { name, schema } of parametersOf(operation, 'path')) {
      const record = schema.enum ? undefined : await this.record(operation.path.split(`/{${name}}`)[0]);
      call.params[name] = record?.[name] ?? record?.id ?? (await this.fill(name, schema));
    }
    for (const { name, schema, required } of parametersOf(operation, 'query')) {
      if (required) call.query[name] = await this.fill(name, schema);
    }
    if (operation.requestBody) {
      const example = isUpload(operation) ? undefined : operation.requestBody.content['application/json']?.example;
      call.body = await this.fill('', bodySchemaOf(operation), example, operation);
      if (operation.path.endsWith('/transfers')) call.body.toLocationId = await this.idFor('toLocationId');
    }
    return call;
  }

  /** A fitting value for a field, which is the example wherever that names no record and no address. */
  async fill(name, given, example, operation = this.operation) {
    const schema = resolve(given);
    const value = example ?? schema.example;
    if (schema.items)
      return Promise.all((value ?? [undefined]).map((item) => this.fill(name, schema.items, item, operation)));
    if (schema.properties || (typeof value === 'object' && value !== null)) {
      const names = value ? Object.keys(value) : (schema.required ?? []);
      const filled = {};
      for (const key of names)
        filled[key] = await this.fill(
          key,
          schema.properties?.[key] ?? schema.additionalProperties,
          value?.[key],
          operation,
        );
      return filled;
    }
    if (holdsUrl(name, schema) || HAS_SCHEME.test(value)) return this.sinkUrl;
    if (schema.format === 'uuid') return this.idFor(name);
    if (schema.format === 'binary') return this.file(operation);
    return (await this.textFor(name, operation)) ?? value ?? schema.enum?.[0] ?? placeholderFor(schema);
  }

  async textFor(name, { path, 'x-role': role }) {
    if (name === 'sku')
      return /\/products(\/\{id\})?$/.test(path) ? unique('SKU') : (await this.record('/api/v1/products')).sku;
    if (name === 'email')
      return role === 'public' ? (await this.record('/api/v1/users')).email : `${unique('walk')}@example.com`;
    if (name === 'refreshToken') return (await this.record('/api/v1/users')).refreshToken;
    if (name === 'newPassword') return unique(PASSWORD);
    if (/password$/i.test(name)) return PASSWORD;
    if (name === 'slug' || name === 'skuPrefix' || (name === 'code' && !path.includes('/auth/'))) return unique('walk');
  }

  file({ path }) {
    if (path.includes('image')) return { name: 'mug.png', type: 'image/png', bytes: Buffer.from(PNG, 'base64') };
    return { name: 'mugs.csv', type: 'text/csv', bytes: Buffer.from(`sku,name,price\n${unique('SKU')},Mug,19.99\n`) };
  }

  /** `supplierId`, `supplier_id` and `preferredSupplierId` all name one of `/suppliers`. */
  async idFor(name) {
    const words = name
      .replace(/_?ids?$/i, '')
      .replace(/_|(?=[A-Z])/g, '-')
      .toLowerCase();
    const owner = this.operation.path.split('/{')[0];
    if (words === 'line') return (await this.record(owner))?.lines?.[0]?.id ?? UNKNOWN_ID;
    if (words === 'customer') return (await this.record('/api/v1/users')).id;
    const plural = `-${words.replace(/y$/, 'ie')}s`;
    const collection = operations.find(
      ({ path }) => !path.includes('{') && plural.endsWith(`-${path.split('/').pop()}`),
    );
    return (await this.record(words === 'parent' ? owner : collection?.path))?.id ?? UNKNOWN_ID;
  }

  async record(collection) {
    if (!this.records.has(collection)) {
      // The empty entry ends the search for a record that refers to its own kind.
      this.records.set(collection, undefined);
      this.records.set(collection, await this.make(collection));
    }
    return this.records.get(collection);
  }

  async make(collection) {
    const { shop } = this;
    const { method, path } = this.operation;
    switch (collection) {
      case '/api/v1/users': {
        const { user, refreshToken } = await shop.user();
        return { ...user, refreshToken };
      }
      case '/api/v1/actors':
        return this.record('/api/v1/users');
      case '/api/v1/products':
        return shop.product({ price: PRICE, stock: method === 'delete' ? 0 : 100_000 });
      case '/api/v1/storefront/products':
        return this.record('/api/v1/products');
      case '/api/v1/orders': {
        const product = await this.record('/api/v1/products');
        if (!/fulfillments|returns|receipt/.test(path)) return shop.order(product);
        const order = await shop.paidOrder(product, 1000);
        if (path.includes('returns')) await data(shop.admin.post(`/orders/${order.id}/fulfillments`, {}));
        return order;
      }
      case '/api/v1/invoices': {
        const { id } = await shop.paidOrder(await this.record('/api/v1/products'));
        await shop.admin.get(`/orders/${id}/invoice`);
        return (await data(shop.admin.get(`/invoices?order_id=${id}`)))[0];
      }
      default:
        return (await this.answerOf(find('post', collection))) ?? (await this.answerOf(find('get', collection)))?.[0];
    }
  }

  async answerOf(operation) {
    return operation && (await this.actor.call(operation, await this.build(operation))).body?.data;
  }
}

function placeholderFor({ type, format, minimum = 1 }) {
  if (format?.startsWith('date')) return new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  return { integer: minimum, number: minimum, boolean: true, object: {} }[type] ?? 'text';
}
