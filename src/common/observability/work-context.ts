import { AsyncLocalStorage } from 'node:async_hooks';

/** Says on whose behalf code runs. It goes into every log line, and follows work into jobs and outgoing calls. */
export interface WorkContext {
  requestId?: string;
  traceId: string;
  spanId: string;
  userId?: string;
  sessionId?: string;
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
