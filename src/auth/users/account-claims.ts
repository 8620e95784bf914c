import { Injectable } from '@nestjs/common';
import type { Queryable, Transaction } from '../../common/database/index.js';
import { Device } from '../devices/device.entity.js';
import { Lockout } from '../lockout/lockout.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { User } from './user.entity.js';

type ClaimListener = (tx: Transaction, userId: string) => Promise<void>;

/** Whether the account was made by someone who has not shown that its address is theirs. */
export function isUnproved(user: User): boolean {
  return user.kind === 'person' && !user.emailVerified && !user.madeByStaff;
}

/** Whether an admin is correcting an address that was never verified, whose mailbox must then not claim the account. */
export function isMisaddressed(user: User): boolean {
  return !user.emailVerified && user.pendingEmailByAdmin;
}

/**
 * Anyone can sign up with any address. When its owner turns up, or the account is given something that is meant for the
 * owner, whatever got in before must be shut out. Those who call this hold the user's lock.
 */
@Injectable()
export class AccountClaims {
  private readonly listeners: ClaimListener[] = [];

  constructor(
    private readonly sessions: SessionsService,
    private readonly tokens: OneTimeTokens,
    private readonly lockout: Lockout,
    private readonly log: SecurityLog,
  ) {}

  /** Each way into an account, such as a factor or a social identity, removes its own records here. */
  onClaim(listener: ClaimListener): void {
    this.listeners.push(listener);
  }

  /** Hands an unverified account to whoever has just proved that the address is theirs. */
  async claim(tx: Transaction, user: User): Promise<void> {
    if (user.emailVerified) return;
    await this.shutOut(tx, user);
    await this.markVerified(tx, user);
  }

  /** Removes every way into the account, and the lock that wrong guesses may have left on it. */
  async shutOut(tx: Transaction, user: User): Promise<void> {
    const noPassword = { passwordHash: null, passwordChangedAt: null, earlierPasswordHashes: [] };
    await tx.manager.update(User, { id: user.id }, { ...noPassword, emailDisputed: false });
    await tx.manager.delete(Device, { userId: user.id });
    await this.sessions.endAll(tx, user.id);
    await this.revokeLinks(tx, user.id);
    await this.lockout.clear(tx, user.email);
    for (const listener of this.listeners) await listener(tx, user.id);
    if (isUnproved(user)) await this.log.record(tx, 'account_claimed', about(user));
  }

  /** Ends every mailed link and half-finished sign-in, and a change of address unless an admin asked for it. */
  async revokeLinks(tx: Transaction, userId: string): Promise<void> {
    await tx.manager.update(User, { id: userId, pendingEmailByAdmin: false }, { pendingEmail: null });
    await this.tokens.revokeAllBut(tx, userId, 'admin_email_change');
  }

  /** For an owner who made the account themselves, and keeps its ways in. */
  async markVerified(tx: Transaction, user: User): Promise<void> {
    await tx.manager.update(User, { id: user.id }, { emailVerified: true, emailDisputed: false });
    await this.tokens.revoke(tx, user.id, 'verification');
    await this.log.record(tx, 'email_verified', about(user));
  }

  /** Notes that someone other than the account's maker says that the address is theirs. It needs no lock. */
  async dispute({ manager }: Queryable, userId: string): Promise<void> {
    await manager.update(User, { id: userId, emailVerified: false }, { emailDisputed: true });
  }
}
