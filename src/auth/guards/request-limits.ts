import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '../../common/config/index.js';
import { API_BASE } from '../../common/http/index.js';
import {
  type Allowance,
  announceAllowance,
  checkAllowance,
  LocalRateLimit,
  networkOf,
  SharedRateLimits,
} from '../../common/rate-limits/index.js';

/** Making a guest has a limit of its own, so that a rush of buyers keeps nobody from signing in. */
const GUESTS_ROUTE = `${API_BASE}/auth/guests`;

function enforce(reply: FastifyReply, allowance: Allowance): void {
  announceAllowance(reply, allowance);
  checkAllowance(allowance);
}

/** Each method throws RateLimitedError past its limit. */
@Injectable()
export class RequestLimits {
  private readonly local: LocalRateLimit;

  constructor(
    private readonly settings: Settings,
    private readonly shared: SharedRateLimits,
  ) {
    this.local = new LocalRateLimit(settings.RATE_LIMIT_PER_MINUTE);
  }

  /** @param key the caller's id, or the network of a request that has none */
  countCall(key: string, reply: FastifyReply): void {
    if (this.settings.RATE_LIMIT_PER_MINUTE > 0) enforce(reply, this.local.count(key));
  }

  /** Health probes, which lie outside the API's base, are never refused. */
  async countPublicCall(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { AUTH_RATE_LIMIT_PER_MINUTE: limit } = this.settings;
    const route = request.routeOptions.url ?? '';
    if (!route.startsWith(API_BASE)) return;
    const network = networkOf(request.ip);
    this.countCall(network, reply);
    if (limit > 0 && route.startsWith(`${API_BASE}/auth/`) && route !== GUESTS_ROUTE)
      enforce(reply, await this.shared.count(`auth from ${network}`, limit, 60));
  }
}
