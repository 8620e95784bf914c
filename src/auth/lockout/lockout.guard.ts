import { type CanActivate, type ExecutionContext, Injectable, type Type } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Database } from '../../common/database/index.js';
import { UnauthorizedError } from '../../common/errors/index.js';
import { checkRequestFits, routeOf, ValidationPipe } from '../../common/http/index.js';
import { ChangePasswordDto } from '../passwords/passwords.dto.js';
import { about } from '../security-log/security-log.js';
import { MfaVerificationDto, SignInDto } from '../sign-in/sign-in.dto.js';
import { SignInService } from '../sign-in/sign-in.service.js';
import { User } from '../users/user.entity.js';
import { type AdmittedTry, Lockout, type Subject } from './lockout.js';
import type { SecretKind } from './sign-in-try.entity.js';

export type Credential = 'email and password' | 'second factor' | 'current password';

export const CheckedCredential = Reflector.createDecorator<Credential>();

/** A request that LockoutGuard has let through. */
export interface AdmittedRequest extends FastifyRequest {
  admittedTry: AdmittedTry;
  claimedUser: User | null;
}

/** Who the request says it is. An address without an account has no user, and is locked like any other. */
interface Claim {
  user: User | null;
  subject: Subject;
  kind: SecretKind;
}

/**
 * Refuses a locked address, and lets in only as many guesses at once as the address has failures left. As a route's
 * own guard it runs after the global one, so a rate limit or a missing token is answered first.
 */
@Injectable()
export class LockoutGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly db: Database,
    private readonly validation: ValidationPipe,
    private readonly lockout: Lockout,
    private readonly signIns: SignInService,
  ) {}

  /** @throws ValidationError, NotAcceptableError, UnauthorizedError, AccountLockedError, RateLimitedError */
  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<AdmittedRequest>();
    // Guards run before interceptors and pipes. What those would refuse is refused here, so that a malformed request
    // takes no try, and gets the same answer whether or not the address is locked.
    checkRequestFits(routeOf(context), request);
    const credential = this.reflector.get(CheckedCredential, context.getHandler());
    const { user, subject, kind } = await this.claimOf(request, credential);
    request.claimedUser = user;
    request.admittedTry = await this.lockout.admit(subject, kind);
    return true;
  }

  private async claimOf(request: FastifyRequest, credential: Credential): Promise<Claim> {
    switch (credential) {
      case 'email and password': {
        const { email } = this.readBody(request, SignInDto);
        const user = await this.db.manager.findOneBy(User, { email, kind: 'person' });
        return { user, subject: { email, userId: user?.id, provider: 'password' }, kind: 'password' };
      }
      case 'second factor': {
        const { user } = await this.signIns.pendingSignIn(this.readBody(request, MfaVerificationDto).mfaToken);
        return { user, subject: about(user), kind: 'code' };
      }
      case 'current password': {
        if (!request.user) throw new UnauthorizedError();
        this.readBody(request, ChangePasswordDto);
        const user = await this.db.manager.findOneByOrFail(User, { id: request.user.id });
        return { user, subject: about(user), kind: 'password' };
      }
    }
  }

  private readBody<Dto>(request: FastifyRequest, dto: Type<Dto>): Dto {
    return this.validation.transform(request.body, { type: 'body', metatype: dto }) as Dto;
  }
}
