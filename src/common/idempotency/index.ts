export { CurrentRequestKey, IdempotencyKeys, type RequestKey } from './idempotency-keys.js';
export {
  IdempotencyAnswerErasedError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
} from './idempotency.errors.js';
export { IdempotencyInterceptor, takesIdempotencyKey } from './idempotency.interceptor.js';
export { IdempotencyKey } from './idempotency-key.entity.js';
