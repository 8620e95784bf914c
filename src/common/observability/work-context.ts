import { AsyncLocalStorage } from 'node:async_hooks';

/** Under a symbol, so that it is neither logged nor stored with jobs and events. */
export const REQUEST = Symbol('request');

export interface Client {
  ip: string | null;
  userAgent: string | null;
}

/** Says on whose behalf code runs. It goes into every log line, and follows work into jobs and outgoing calls. */
export interface WorkContext {
  requestId?: string;
  traceId: string;
  spanId: string;
  userId?: string;
  sessionId?: string;
  [REQUEST]?: { ip: string; headers: { 'user-agent'?: string } };
}

const storage = new AsyncLocalStorage<WorkContext>();

/** Trace ids need to be distinct, not secret, and this runs for every request. */
function randomHex(length: number): string {
  let hex = '';
  while (hex.length < length) hex += ((Math.random() * 0x1_0000_0000) >>> 0).toString(16).padStart(8, '0');
  return hex;
}

/** A context with a span of its own, in the trace of its parent or else in a new one. */
export function newContext(parent: Partial<WorkContext> = {}): WorkContext {
  const { requestId, traceId = randomHex(32), userId, sessionId } = parent;
  return { requestId, traceId, spanId: randomHex(16), userId, sessionId };
}

export function runInContext<Result>(context: WorkContext, work: () => Result): Result {
  return storage.run(context, work);
}

export function currentContext(): WorkContext | undefined {
  return storage.getStore();
}

/** Where the request that is being served came from. */
export function currentClient(): Client {
  const request = storage.getStore()?.[REQUEST];
  return { ip: request?.ip?.slice(0, 64) ?? null, userAgent: request?.headers['user-agent']?.slice(0, 512) ?? null };
}
