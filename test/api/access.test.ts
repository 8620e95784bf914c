import { beforeAll, describe, expect, test } from '@jest/globals';
import { operations } from '../support/contract.js';
import { useShop } from '../support/shop.js';
import { Actor } from './walk/actor.js';
import { Sample, useSink } from './walk/sample.js';
import { encode, faultIn, nameOf, send } from './walk/wire.js';

const ROLES = ['customer', 'employee', 'manager', 'admin'];

/** Released clients rely on these, so a changed decorator must not move them unnoticed. */
const LEAST_ROLES = {
  public: ['POST /auth/sign-in', 'POST /auth/refresh', 'GET /health', 'GET /health/live', 'GET /health/ready'],
  customer: [
    ...['POST /auth/sign-out', 'GET /auth/me', 'PATCH /auth/me', 'GET /products', 'GET /products/{id}'],
    ...['GET /orders', 'POST /orders', 'GET /orders/{id}', 'POST /orders/{id}/cancellation'],
    ...['GET /orders/{id}/fulfillments', 'GET /orders/{id}/fulfillments/{fulfillmentId}'],
    ...['GET /orders/{id}/returns', 'GET /orders/{id}/returns/{returnId}'],
    ...['GET /payments', 'POST /payments', 'GET /payments/{id}', 'POST /payments/{id}/confirmation'],
  ],
  employee: [
    ...['GET /inventory', 'GET /products/{id}/inventory', 'PUT /products/{id}/inventory'],
    ...['GET /inventory/movements', 'POST /inventory/movements', 'GET /inventory/movements/{id}'],
    ...['POST /inventory/transfers', 'GET /inventory/transfers/{id}', 'GET /locations', 'GET /locations/{id}'],
    ...['POST /orders/{id}/fulfillments', 'POST /orders/{id}/returns'],
  ],
  manager: [
    ...['POST /products', 'PUT /products/{id}', 'PATCH /products/{id}', 'DELETE /products/{id}'],
    ...['POST /locations', 'PUT /locations/{id}', 'PATCH /locations/{id}', 'DELETE /locations/{id}'],
  ],
  admin: ['GET /users', 'POST /users', 'GET /users/{id}', 'PATCH /users/{id}'],
};

describe('the document', () => {
  const lacking = (has) => operations.filter((operation) => !has(operation)).map(nameOf);

  test('gives every operation a role', () => {
    expect(lacking((operation) => ['public', ...ROLES].includes(operation['x-role']))).toEqual([]);
  });

  test('gives every operation a summary', () => {
    expect(lacking(({ summary }) => summary?.trim())).toEqual([]);
  });

  test('gives every success a schema, unless it is a redirect', () => {
    const describesSuccess = ({ responses }) => {
      const contents = Object.entries(responses)
        .filter(([status]) => status.startsWith('2'))
        .map(([, { content = {} }]) => Object.values(content));
      if (contents.length === 0) return '302' in responses;
      return contents.every((types) => types.length > 0 && types.every(({ schema }) => schema));
    };
    expect(lacking(describesSuccess)).toEqual([]);
  });

  test('gives every JSON body an example', () => {
    const bodyOf = ({ requestBody }) => requestBody?.content['application/json'];
    expect(lacking((operation) => !bodyOf(operation) || bodyOf(operation).example)).toEqual([]);
  });

  test('keeps the least roles that clients rely on', () => {
    const pinned = Object.entries(LEAST_ROLES).flatMap(([role, names]) => names.map((name) => [name, role]));
    const documented = operations.map((operation) => [nameOf(operation), operation['x-role']]);
    expect(Object.fromEntries(documented)).toMatchObject(Object.fromEntries(pinned));
  });
});

describe('only the documented roles may call', () => {
  const shop = useShop();
  const sink = useSink();
  let actors;
  beforeAll(async () => {
    actors = await Promise.all(ROLES.map((role) => new Actor(shop, role).renew()));
  });

  /** A refusal that names a field is about that field, not about the route. */
  const isForbidden = ({ body }) => body?.error?.code === 'FORBIDDEN' && !body.error.field;

  test.each(operations.map((operation) => [nameOf(operation), operation]))('%s', async (_name, operation) => {
    const call = await new Sample(actors.at(-1), sink.url, operation).build();
    const anonymous = await send(shop.server.url, encode(operation, call));
    const answers = [];
    for (const actor of actors) answers.push(await actor.call(operation, call));

    const least = operation['x-role'];
    expect([anonymous, ...answers].map((answer) => faultIn(operation, answer)).filter(Boolean)).toEqual([]);
    expect(ROLES.filter((_role, index) => !isForbidden(answers[index]))).toEqual(
      least === 'public' ? ROLES : ROLES.slice(ROLES.indexOf(least)),
    );
    // A public route may refuse what is in the body, but then a token makes no difference.
    if (least === 'public') expect(anonymous.status === 401 && answers.at(-1).status !== 401).toBe(false);
    else expect([anonymous.status, anonymous.body.error.code]).toEqual([401, 'UNAUTHORIZED']);
  });
});
