import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { ExtractJwt, Strategy } from 'passport-jwt';
import { type Caller, Database, Keyring } from '../../common/index.js';
import { FIND_CALLER } from '../sessions/sessions.queries.js';
import { ACCESS_TOKEN_PURPOSE } from '../sessions/sessions.service.js';
import { CallerCache } from './caller-cache.js';

/** A token names only its session. The role is read from the database, so that a demotion holds at once. */
@Injectable()
export class JwtStrategy extends PassportStrategy(Strategy) {
  constructor(
    private readonly db: Database,
    private readonly callers: CallerCache,
    keyring: Keyring,
  ) {
    super({
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
      // The types ask for text, which would be parsed into a key again on every request.
      secretOrKey: keyring.key(ACCESS_TOKEN_PURPOSE) as unknown as string,
      algorithms: ['HS256'],
    });
  }

  validate({ sid: sessionId }: { sid: string }): Promise<Caller | undefined> {
    return this.callers.get(sessionId, async () => (await this.db.query(FIND_CALLER, { sessionId }))[0]);
  }
}
