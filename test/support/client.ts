import request from 'supertest';
import { checkAgainstContract } from './contract.js';

/** Calls paths below /api/v1 as one caller. Every JSON answer is checked against the OpenAPI document. */
export class Client {
  constructor(url, token, user, headers = {}) {
    Object.assign(this, { url, token, user, headers });
  }

  /** The same caller at another replica. */
  at(server) {
    return new Client(server.url, this.token, this.user, this.headers);
  }

  /** The same caller at another IP address, for a shop whose TRUSTED_PROXIES has 127.0.0.1. */
  from(address) {
    return new Client(this.url, this.token, this.user, { 'x-forwarded-for': address });
  }

  call(method, path, body) {
    const test = request(this.url)[method](`/api/v1${path}`).set(this.headers);
    if (this.token) test.auth(this.token, { type: 'bearer' });
    if (body !== undefined) test.send(body);
    return test.expect((response) => checkAgainstContract(method, `/api/v1${path}`, response));
  }

  get = (path) => this.call('get', path);
  post = (path, body) => this.call('post', path, body);
  put = (path, body) => this.call('put', path, body);
  patch = (path, body) => this.call('patch', path, body);
  delete = (path) => this.call('delete', path);
}

/** The data of an answer that must be a success. */
export async function data(pending) {
  const response = await pending;
  if (!response.ok)
    throw new Error(`${response.request.method} ${response.request.url} answered ${response.status}: ${response.text}`);
  return response.body.data;
}

/** An answer in short, such as `201` or `409 INSUFFICIENT_STOCK`. */
export async function outcome(pending) {
  const { status, body } = await pending;
  return body?.error ? `${status} ${body.error.code}` : `${status}`;
}

/** How often each outcome occurs. */
export async function tally(responses) {
  const counts = {};
  for (const name of await Promise.all((await responses).map(outcome))) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}
