import { Injectable } from '@nestjs/common';
import { In, LessThan, MoreThan, Not } from 'typeorm';
import { Database, type Queryable, type Transaction } from '../../common/database/index.js';
import { HOUR_MS, Scheduler } from '../../common/jobs/index.js';
import { OneTimeToken, type TokenData, type TokenPurpose } from './one-time-token.entity.js';
import { hashToken, randomToken } from './secrets.js';

/** Tokens that expire and work once: mailed links, and the hand-overs between the steps of a sign-in. */
@Injectable()
export class OneTimeTokens {
  constructor(
    private readonly db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.every(HOUR_MS, 'forget expired tokens', () =>
      db.manager.delete(OneTimeToken, { expiresAt: LessThan(new Date()) }),
    );
  }

  async issue(
    tx: Transaction,
    purpose: TokenPurpose,
    userId: string,
    ttlSeconds: number,
    data: TokenData = {},
  ): Promise<string> {
    const token = randomToken();
    await tx.manager.insert(OneTimeToken, {
      hash: hashToken(token),
      purpose,
      userId,
      data,
      expiresAt: new Date(Date.now() + ttlSeconds * 1000),
    });
    return token;
  }

  /** Looks without using it up, so that a mistyped code or a weak password can be corrected. */
  async peek(
    purposes: TokenPurpose[],
    token: string,
    { manager }: Queryable = this.db,
  ): Promise<OneTimeToken | undefined> {
    return (
      (await manager.findOneBy(OneTimeToken, {
        hash: hashToken(token),
        purpose: In(purposes),
        expiresAt: MoreThan(new Date()),
      })) ?? undefined
    );
  }

  /** The user's newest tokens that still work. */
  liveOf({ manager }: Queryable, userId: string, purpose: TokenPurpose, limit: number): Promise<OneTimeToken[]> {
    const where = { userId, purpose, expiresAt: MoreThan(new Date()) };
    return manager.find(OneTimeToken, { where, order: { expiresAt: 'DESC' }, take: limit });
  }

  /** Of two that race, one gets it. */
  async consume(tx: Transaction, purposes: TokenPurpose[], token: string): Promise<OneTimeToken | undefined> {
    const found = await this.peek(purposes, token, tx);
    return found && (await tx.manager.delete(OneTimeToken, { hash: found.hash })).affected ? found : undefined;
  }

  async revoke(tx: Transaction, userId: string, ...purposes: [TokenPurpose, ...TokenPurpose[]]): Promise<void> {
    await tx.manager.delete(OneTimeToken, { userId, purpose: In(purposes) });
  }

  async revokeAllBut(tx: Transaction, userId: string, kept: TokenPurpose): Promise<void> {
    await tx.manager.delete(OneTimeToken, { userId, purpose: Not(kept) });
  }
}
