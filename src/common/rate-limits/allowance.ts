import { isIPv6 } from 'node:net';
import type { FastifyReply } from 'fastify';
import { RateLimitedError } from '../errors/index.js';
import { currentClient } from '../observability/index.js';

/** Where a caller stands in a fixed window, after the request that is being counted. */
export interface Allowance {
  limit: number;
  used: number;
  resetSeconds: number;
}

/** @throws RateLimitedError */
export function checkAllowance({ limit, used, resetSeconds }: Allowance, message?: string): void {
  if (used > limit) throw new RateLimitedError(message, { retryAfterSeconds: resetSeconds });
}

/** Sets the headers of the IETF draft, and their older spelling. */
export function announceAllowance(reply: FastifyReply, { limit, used, resetSeconds }: Allowance): void {
  const remaining = Math.max(0, limit - used);
  reply.headers({
    'ratelimit-limit': limit,
    'ratelimit-remaining': remaining,
    'ratelimit-reset': resetSeconds,
    'x-ratelimit-limit': limit,
    'x-ratelimit-remaining': remaining,
    'x-ratelimit-reset': resetSeconds,
  });
}

/** One subscriber has a whole /64 of IPv6 addresses, so those count as one. */
export function networkOf(address: string): string {
  const plain = address.replace(/^::ffff:(?=\d+\.)/i, '').replace(/%.*/, '');
  if (!isIPv6(plain)) return plain.slice(0, 64);
  const [head = [], tail = []] = plain.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}

/** The network of the request that is being served. */
export function currentNetwork(): string {
  return networkOf(currentClient().ip ?? '');
}
