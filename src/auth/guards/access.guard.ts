import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import jwt from 'jsonwebtoken';
import {
  type Caller,
  ForbiddenError,
  hasRole,
  routeOf,
  TokenExpiredError,
  UnauthorizedError,
} from '../../common/index.js';

/** Guards every route. One that names no role and is not public refuses everyone. */
@Injectable()
export class AccessGuard extends AuthGuard('jwt') {
  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const { access } = routeOf(context);
    if (access === 'public') return true;
    await super.canActivate(context);
    const request = context.switchToHttp().getRequest<FastifyRequest & { user: Caller }>();
    request.workContext.userId = request.user.id;
    request.workContext.sessionId = request.user.sessionId ?? undefined;
    if (!access || !hasRole(request.user, access)) throw new ForbiddenError(access && `This needs the ${access} role.`);
    return true;
  }

  override handleRequest<User>(error: Error | null, user: User | false, refusal: unknown): User {
    if (error) throw error;
    if (!user) throw refusal instanceof jwt.TokenExpiredError ? new TokenExpiredError() : new UnauthorizedError();
    return user;
  }
}
