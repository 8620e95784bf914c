import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from '@jest/globals';

/** A fault gets `pass`, which takes the request to the shop, and gives the answer to send, or nothing to hang up. */
export const hangUp = () => undefined;
export const loseAnswer = async (pass) => void (await pass());
export const stall = () => new Promise(() => undefined);
export const answer =
  (status, headers = {}) =>
  () => ({ status, headers, body: '<h1>From a proxy</h1>' });

/** A fault that keeps the shop's answer back until it is released. */
export function holdAnswer() {
  const hold = {};
  const released = new Promise((resolve) => (hold.release = resolve));
  hold.reached = new Promise((resolve) => {
    hold.fault = async (pass) => {
      const answered = await pass();
      resolve();
      await released;
      return answered;
    };
  });
  return hold;
}

/** A loopback proxy before the shop. Each request is recorded, and takes the next of `faults`. */
export function useProxy(shop) {
  const proxy = { to: (path) => proxy.requests.filter(({ url }) => url.startsWith(`/api/v1${path}`)) };
  async function serve(request, response) {
    const { method, url, headers } = request;
    const body = await buffer(request);
    proxy.requests.push({ method, url, headers, at: Date.now() });
    const pass = async () => {
      const onward = forward({ host: '127.0.0.1', port: shop.server.env.PORT, path: url, method, headers });
      const [answered] = await once(onward.end(body), 'response');
      return { status: answered.statusCode, headers: answered.headers, body: await buffer(answered) };
    };
    const fault = proxy.faults.shift();
    const result = await (fault ? fault(pass) : pass());
    if (result) response.writeHead(result.status, result.headers).end(result.body);
    else response.destroy();
  }
  const server = createServer((request, response) => serve(request, response).catch(() => response.destroy()));
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    proxy.url = `http://127.0.0.1:${server.address().port}`;
  });
  beforeEach(() => void Object.assign(proxy, { requests: [], faults: [] }));
  afterAll(() => server.close().closeAllConnections());
  return proxy;
}

export const failureOf = (pending) =>
  pending.then(
    () => Promise.reject(new Error('The call should have failed.')),
    (error) => error,
  );
