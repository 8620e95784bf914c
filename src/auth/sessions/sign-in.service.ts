import { Injectable } from '@nestjs/common';
import { type Caller, Database } from '../../common/index.js';
import { InvalidCredentialsError } from '../auth.errors.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import { User } from '../users/user.entity.js';
import type { SignInDto, TokensDto } from './sessions.dto.js';
import { SessionsService } from './sessions.service.js';

@Injectable()
export class SignInService {
  constructor(
    private readonly db: Database,
    private readonly hasher: PasswordHasher,
    private readonly sessions: SessionsService,
  ) {}

  /** @throws InvalidCredentialsError */
  async signIn({ email, password }: SignInDto): Promise<TokensDto> {
    const user = await this.db.manager.findOneBy(User, { email, active: true });
    if (!(await this.hasher.matches(password, user?.passwordHash)) || !user) throw new InvalidCredentialsError();
    return this.db.transaction((tx) => this.sessions.start(tx, user));
  }

  async signOut({ id, sessionId }: Caller): Promise<void> {
    if (sessionId) await this.db.transaction((tx) => this.sessions.end(tx, id, sessionId));
  }
}
