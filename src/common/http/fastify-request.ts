import type { WorkContext } from '../observability/work-context.js';
import type { Caller } from './access.js';
import type { RequestKey } from './idempotency/idempotency-keys.js';

declare module 'fastify' {
  interface FastifyRequest {
    workContext: WorkContext;
    /** Set by the guards on every route that is not public. */
    user?: Caller;
    /** The bytes of a JSON body, for routes that check a signature. */
    rawBody?: Buffer;
    requestKey?: RequestKey;
    /** The handler that served the request, and the code of the error it gave, for the request's log line. */
    operation?: string;
    errorCode?: string;
  }
}
