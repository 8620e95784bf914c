import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import {
  Database,
  HOUR_MS,
  Keyring,
  Scheduler,
  Settings,
  type Transaction,
  UnauthorizedError,
} from '../../common/index.js';
import { CallerCache } from '../guards/caller-cache.js';
import { hashToken, randomToken } from '../tokens.js';
import { User } from '../users/user.entity.js';
import { toUserDto } from '../users/users.dto.js';
import { RefreshToken, Session } from './session.entity.js';
import type { TokensDto } from './sessions.dto.js';
import { FORGET_ENDED_SESSIONS, USE_REFRESH_TOKEN } from './sessions.queries.js';

export const ACCESS_TOKEN_PURPOSE = 'access token';
const REUSE_GRACE_SECONDS = 10;

@Injectable()
export class SessionsService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly keyring: Keyring,
    private readonly callers: CallerCache,
    scheduler: Scheduler,
  ) {
    scheduler.every(HOUR_MS, 'forget ended sessions', () =>
      db.query(FORGET_ENDED_SESSIONS, { days: settings.SESSION_TTL_DAYS }),
    );
  }

  async start(tx: Transaction, user: User): Promise<TokensDto> {
    const session = await tx.manager.save(
      tx.manager.create(Session, { userId: user.id, expiresAt: this.nextExpiry() }),
    );
    return this.issue(tx, user, session.id, randomToken());
  }

  /**
   * The next token is derived from the one that is used, so two tabs that refresh at once get the same one.
   *
   * @throws UnauthorizedError
   */
  async refresh(refreshToken: string): Promise<TokensDto> {
    const tokens = await this.db.transaction(async (tx) => {
      const [used] = await tx.query(USE_REFRESH_TOKEN, {
        hash: hashToken(refreshToken),
        graceSeconds: REUSE_GRACE_SECONDS,
      });
      if (!used) return undefined;
      if (used.isReused) return void (await this.end(tx, used.userId, used.sessionId));
      const user = await tx.manager.findOneByOrFail(User, { id: used.userId });
      await tx.manager.update(Session, { id: used.sessionId }, { expiresAt: this.nextExpiry() });
      return this.issue(tx, user, used.sessionId, this.keyring.sign('refresh token', refreshToken));
    });
    if (!tokens) throw new UnauthorizedError('The session has ended. Sign in again.');
    return tokens;
  }

  async end(tx: Transaction, userId: string, id: string): Promise<void> {
    await tx.manager.delete(Session, { id, userId });
    this.refreshCallers(tx);
  }

  async endAll(tx: Transaction, userId: string): Promise<void> {
    await tx.manager.delete(Session, { userId });
    this.refreshCallers(tx);
  }

  /** Makes a change to a user hold at once on this replica. */
  refreshCallers(tx: Transaction): void {
    tx.afterCommit(() => this.callers.clear());
  }

  private async issue(tx: Transaction, user: User, sessionId: string, refreshToken: string): Promise<TokensDto> {
    await tx.manager
      .createQueryBuilder()
      .insert()
      .into(RefreshToken)
      .values({ hash: hashToken(refreshToken), sessionId })
      .orIgnore()
      .execute();
    const expiresIn = this.settings.ACCESS_TOKEN_TTL_SECONDS;
    const accessToken = jwt.sign({ sid: sessionId }, this.keyring.key(ACCESS_TOKEN_PURPOSE), {
      subject: user.id,
      expiresIn,
    });
    return { accessToken, refreshToken, expiresIn, user: toUserDto(user) };
  }

  private nextExpiry(): Date {
    return new Date(Date.now() + this.settings.SESSION_TTL_DAYS * 24 * HOUR_MS);
  }
}
