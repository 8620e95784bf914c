import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { FastifyReply, FastifyRequest } from 'fastify';
import jwt from 'jsonwebtoken';
import {
  ForbiddenError,
  type Gate,
  GATE_ERRORS,
  TokenExpiredError,
  UnauthorizedError,
} from '../../common/errors/index.js';
import { hasRole, routeOf } from '../../common/http/index.js';
import { REQUEST } from '../../common/observability/index.js';
import { networkOf } from '../../common/rate-limits/index.js';
import { API_KEY_PREFIX } from '../api-keys/api-key.entity.js';
import { Callers, type Principal } from './callers.js';
import { checkRecentSignIn } from './recent-sign-in.js';
import { RequestLimits } from './request-limits.js';
import { type Need, NEEDS, RESOLVES } from './route-marks.js';

function checkGates({ gates }: Principal, handler: object): void {
  if (!gates[0]) return;
  const resolves = Reflect.getMetadata(RESOLVES, handler) as Gate | 'any';
  if (resolves !== 'any' && !gates.includes(resolves)) throw new GATE_ERRORS[gates[0]]();
}

function checkNeeds(caller: Principal, handler: object): void {
  const need = Reflect.getOwnMetadata(NEEDS, handler) as Need | undefined;
  if (!need) return;
  if (!caller.signedInAt) throw new ForbiddenError('An API key cannot do this.');
  if (need === 'recent sign-in') checkRecentSignIn(caller);
}

/** Guards every route. One that names no role and is not public refuses everyone. */
@Injectable()
export class AccessGuard extends AuthGuard('jwt') {
  constructor(
    private readonly callers: Callers,
    private readonly limits: RequestLimits,
  ) {
    super();
  }

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const { access, admitsGuests } = routeOf(context);
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    request.workContext[REQUEST] = request;
    if (access === 'public') return this.limits.countPublicCall(request, reply).then(() => true);

    const caller = await this.authenticate(context, request).catch((error: unknown) => {
      this.limits.countCall(networkOf(request.ip), reply);
      throw error;
    });
    request.user = caller;
    request.workContext.userId = caller.id;
    request.workContext.sessionId = caller.sessionId ?? undefined;
    this.limits.countCall(caller.isGuest ? `guests at ${networkOf(request.ip)}` : caller.id, reply);
    if (caller.isGuest && !admitsGuests) throw new ForbiddenError('A guest cannot do this. It needs an account.');
    checkGates(caller, context.getHandler());
    if (!access || !hasRole(caller, access)) throw new ForbiddenError(access && `This needs the ${access} role.`);
    checkNeeds(caller, context.getHandler());
    return true;
  }

  override handleRequest<User>(error: Error | null, user: User | false, refusal: unknown): User {
    if (error) throw error;
    if (!user) throw refusal instanceof jwt.TokenExpiredError ? new TokenExpiredError() : new UnauthorizedError();
    return user;
  }

  private async authenticate(context: ExecutionContext, request: FastifyRequest): Promise<Principal> {
    const token = request.headers.authorization?.replace(/^bearer +/i, '');
    if (!token?.startsWith(API_KEY_PREFIX)) {
      await super.canActivate(context);
      return request.user as Principal;
    }
    const caller = await this.callers.byApiKey(token);
    if (!caller) throw new UnauthorizedError('The API key is unknown, expired or revoked.');
    return caller;
  }
}
