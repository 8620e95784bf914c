import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { Keyring } from '../../common/config/index.js';
import { ACCESS_TOKEN_PURPOSE } from '../sessions/sessions.service.js';
import { Callers, type Principal } from './callers.js';
import type { GuestClaims } from './guest-token.js';

/** A token names only its session, or its guest. The role is read from the database, so that a demotion holds at once. */
@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy) {
  constructor(
    private readonly callers: Callers,
    keyring: Keyring,
  ) {
    super({
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
      // The types ask for text, which would be parsed into a key again on every request.
      secretOrKey: keyring.key(ACCESS_TOKEN_PURPOSE) as unknown as string,
      algorithms: ['HS256'],
    });
  }

  validate(claims: { sid: string } | GuestClaims): Promise<Principal | undefined> {
    return 'guest' in claims ? this.callers.byGuestId(claims.guest) : this.callers.bySession(claims.sid);
  }
}
