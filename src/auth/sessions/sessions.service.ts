import { Injectable } from '@nestjs/common';
import jwt from 'jsonwebtoken';
import { IsNull, MoreThan, Not } from 'typeorm';
import { Keyring, Settings } from '../../common/config/index.js';
import { Database, lockRecord, type Transaction } from '../../common/database/index.js';
import { NotFoundError, UnauthorizedError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { DAY_MS, HOUR_MS, Scheduler } from '../../common/jobs/index.js';
import { currentClient } from '../../common/observability/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { Callers } from '../guards/callers.js';
import type { SecurityEventType } from '../security-log/security-event.entity.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { hashToken, randomToken } from '../tokens/secrets.js';
import { User } from '../users/user.entity.js';
import { toUserDto } from '../users/users.dto.js';
import type { RepeatProof } from './repeat-proof.js';
import { RefreshToken, Session } from './session.entity.js';
import type { SessionDto, TokensDto } from './sessions.dto.js';
import { FORGET_ENDED_SESSIONS, USE_REFRESH_TOKEN } from './sessions.queries.js';

export const ACCESS_TOKEN_PURPOSE = 'access token';
const REUSE_GRACE_SECONDS = 10;

function sessionEnded(): UnauthorizedError {
  return new UnauthorizedError('The session has ended. Sign in again.');
}

@Injectable()
export class SessionsService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly keyring: Keyring,
    private readonly callers: Callers,
    private readonly log: SecurityLog,
    scheduler: Scheduler,
  ) {
    scheduler.every(HOUR_MS, 'forget ended sessions', () =>
      db.query(FORGET_ENDED_SESSIONS, { days: settings.SESSION_TTL_DAYS }),
    );
  }

  async list(caller: Caller, query: NewestFirstQuery): Promise<Page<SessionDto>> {
    const live = this.db.manager
      .createQueryBuilder(Session, 'session')
      .where({ userId: caller.id, expiresAt: MoreThan(new Date()) });
    return (await pageOf(live, query)).map(({ userId, ...session }) => ({
      ...session,
      current: session.id === caller.sessionId,
    }));
  }

  async start(tx: Transaction, user: User, provider: string): Promise<TokensDto> {
    const session = await tx.manager.save(
      tx.manager.create(Session, { userId: user.id, provider, ...currentClient(), expiresAt: this.nextExpiry() }),
    );
    return this.issue(tx, user, session.id, randomToken());
  }

  /**
   * The next token is derived from the one that is used, so two tabs that refresh at once get the same one. A
   * later repeat is theft, unless it proves to be from a client whose answer was lost. An unused successor does not
   * prove that alone, since it is also what a thief finds while the owner is idle.
   *
   * @throws UnauthorizedError
   */
  async refresh(refreshToken: string, proof: RepeatProof | undefined): Promise<TokensDto> {
    const hash = hashToken(refreshToken);
    const successor = this.keyring.sign('refresh token', refreshToken);
    const tokens = await this.db.transaction(async (tx) => {
      const [used] = await tx.query(USE_REFRESH_TOKEN, { hash });
      if (!used) return undefined;
      const isKnown = proof !== undefined && used.proofs.includes(proof.hash);
      if (used.usedSecondsAgo > REUSE_GRACE_SECONDS) {
        const wasLost =
          isKnown &&
          used.usedSecondsAgo <= proof.validSeconds &&
          (await tx.manager.existsBy(RefreshToken, { hash: hashToken(successor), usedAt: IsNull() }));
        if (!wasLost) return void (await this.end(tx, used.userId, used.sessionId, 'refresh_token_reused'));
      } else if (proof && !isKnown) {
        await tx.manager.update(RefreshToken, { hash }, { proofs: [...used.proofs, proof.hash] });
      }
      const user = await tx.manager.findOneByOrFail(User, { id: used.userId });
      await tx.manager.update(
        Session,
        { id: used.sessionId },
        { ...currentClient(), refreshedAt: new Date(), expiresAt: this.nextExpiry() },
      );
      return this.issue(tx, user, used.sessionId, successor);
    });
    if (!tokens) throw sessionEnded();
    return tokens;
  }

  /** @throws NotFoundError */
  revoke(caller: Caller, id: string, event: SecurityEventType): Promise<void> {
    return this.db.transaction((tx) => this.end(tx, caller.id, id, event));
  }

  /**
   * Locks the caller's account for a change to how it is entered. The session is looked at again under that lock, since
   * a claim or a reset may have ended it after the guard let the request in.
   *
   * @throws UnauthorizedError
   */
  async lockAccountOf(tx: Transaction, caller: Caller): Promise<User> {
    const user = await lockRecord(tx, User, { id: caller.id }, 'The user');
    if (!caller.sessionId || !(await tx.manager.existsBy(Session, { id: caller.sessionId }))) throw sessionEnded();
    return user;
  }

  async endAll(tx: Transaction, userId: string, keptId: string | null = null): Promise<void> {
    await tx.manager.delete(Session, { userId, ...(keptId && { id: Not(keptId) }) });
    this.refreshCallers(tx);
  }

  /** Makes a change to a user hold at once on this replica. */
  refreshCallers(tx: Transaction): void {
    tx.afterCommit(() => this.callers.forgetAll());
  }

  private async end(tx: Transaction, userId: string, id: string, event: SecurityEventType): Promise<void> {
    if (!(await tx.manager.delete(Session, { id, userId })).affected) throw new NotFoundError('The session');
    await this.log.record(tx, event, about(await tx.manager.findOneByOrFail(User, { id: userId })));
    this.refreshCallers(tx);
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
    return { accessToken, refreshToken, expiresIn, user: toUserDto(user, this.settings) };
  }

  private nextExpiry(): Date {
    return new Date(Date.now() + this.settings.SESSION_TTL_DAYS * DAY_MS);
  }
}
