import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Settings } from '../../common/config/index.js';
import { Database } from '../../common/database/index.js';
import { isStaff } from '../../common/http/index.js';
import { checkAllowance, currentNetwork, SharedRateLimits } from '../../common/rate-limits/index.js';
import { problemWithText } from '../../common/validation/index.js';
import { codeKeyOf, Promotion } from './promotion.entity.js';
import { MAX_CODE_LENGTH } from './promotions.dto.js';

const WINDOW_SECONDS = 3600;

/** A guard sees the body before it is validated. What cannot be a code is left for the validation to refuse. */
function couponCodeIn(body: unknown): string | undefined {
  const given = (body as { couponCode?: unknown } | null | undefined)?.couponCode;
  const code = typeof given === 'string' ? given.trim() : '';
  return code && !problemWithText(code, { max: MAX_CODE_LENGTH }) ? code : undefined;
}

/**
 * Counts the unknown codes that a customer tries, or the guests of one network. Past the limit it refuses every code,
 * or the refusal would still tell the good ones. It is a guard because a count made in the request's transaction would
 * roll back with the refusal.
 */
@Injectable()
export class CouponGuessesGuard implements CanActivate {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly limits: SharedRateLimits,
  ) {}

  /** @throws RateLimitedError */
  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { user: caller, body } = context.switchToHttp().getRequest<FastifyRequest>();
    const { COUPON_GUESSES_PER_HOUR: limit } = this.settings;
    const code = couponCodeIn(body);
    if (!code || !caller || isStaff(caller) || limit === 0) return true;

    const key = `coupon guesses by ${caller.isGuest ? currentNetwork() : caller.id}`;
    const allowance = (await this.db.manager.existsBy(Promotion, { codeKey: codeKeyOf(code) }))
      ? await this.limits.probe(key, limit, WINDOW_SECONDS)
      : await this.limits.count(key, limit, WINDOW_SECONDS);
    checkAllowance(allowance, 'Too many unknown coupon codes were tried. Order without one, or try again later.');
    return true;
  }
}
