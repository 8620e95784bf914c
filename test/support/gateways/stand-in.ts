import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

export const FAULTS = ['refuse', 'hang', 'drop', 'store500'];

/**
 * A payment gateway on loopback that keeps its own books, by which tests judge the product.
 *
 * A subclass speaks one vendor's protocol. It implements:
 * - `name`, and `settings`, which point the product at it
 * - `token(kind)`: a fresh card token for ok, declined, insufficient_funds, expired or, if it can, requires_action
 * - `route(request)`: `{ step, key, act }` for `{ method, url, headers, body }`. `step` is open, authorize, capture,
 *   void, lookUp, refund or lookUpRefund; `key` is the idempotency key; `act()` changes the books through `change`,
 *   and returns `{ status, body }`
 * - `errorAnswer(status)`: the vendor's `{ status, body }` for a 500 or a 503
 * - `webhook(event, url)`: the signed `{ body, headers }` for an entry of `events`
 */
export class GatewayStandIn {
  /** By id: `{ id, reference, amount, state }`, where state is open, action, held, captured, voided or declined. */
  charges = new Map();
  /** By id: `{ id, chargeId, amount, state }`, where state is pending, completed or failed. */
  refunds = new Map();
  /** One `{ kind, record }` for each change of the books, with a copy of the charge or refund as it was then. */
  events = [];
  /** Requests that broke the vendor's protocol. */
  violations = [];
  /** The state that new refunds start in. */
  newRefundState = 'completed';
  /**
   * Called for each request, and may be async. It can return one of FAULTS:
   * - refuse: a 503 without acting
   * - hang: no answer and no action
   * - drop: acts, then closes the connection
   * - store500: acts, then answers 500, as does every repeat of the key
   */
  fault = (_step) => undefined;
  /** Called after acting and before answering, and may be async. */
  afterActing = (_step) => undefined;
  answersByKey = new Map();

  async start() {
    this.server = createServer((request, response) => {
      this.serve(request, response).catch((error) => {
        if (error.code !== 'ECONNRESET') this.violations.push(error);
        response.destroy();
      });
    });
    this.server.keepAliveTimeout = 600_000;
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}`;
    return this;
  }

  stop() {
    this.server.closeAllConnections();
    return once(this.server.close(), 'close');
  }

  change(kind, record, changes) {
    Object.assign(record, changes);
    (kind === 'charge' ? this.charges : this.refunds).set(record.id, record);
    this.events.push({ kind, record: { ...record } });
    return record;
  }

  chargeOf(attemptId) {
    return [...this.charges.values()].find((charge) => charge.reference === attemptId);
  }

  async serve(request, response) {
    const { method, headers } = request;
    const { step, key, act } = this.route({
      method,
      headers,
      url: new URL(request.url, this.url),
      body: await text(request),
    });
    const fault = await this.fault(step);
    if (fault === 'hang') return;
    let answer = fault === 'refuse' ? this.errorAnswer(503) : this.answersByKey.get(key);
    if (!answer) {
      answer = act();
      if (fault === 'store500') answer = this.errorAnswer(500);
      if (key) this.answersByKey.set(key, answer);
      await this.afterActing(step);
    }
    if (fault === 'drop') response.destroy();
    else response.writeHead(answer.status, { 'content-type': 'application/json' }).end(JSON.stringify(answer.body));
  }
}
