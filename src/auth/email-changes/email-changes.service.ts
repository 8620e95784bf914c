import { Injectable } from '@nestjs/common';
import { Database, lockRecord, type Transaction } from '../../common/database/index.js';
import type { Caller } from '../../common/http/index.js';
import { checkAllowance, SharedRateLimits } from '../../common/rate-limits/index.js';
import { InvalidLinkError } from '../auth.errors.js';
import { AuthMail } from '../mail/auth-mail.js';
import { LinkRequests } from '../mail/link-requests.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { AccountClaims, isUnproved } from '../users/account-claims.js';
import { emailTaken, onEmailTaken } from '../users/email-taken.js';
import { User } from '../users/user.entity.js';
import { type AskedBy, EmailChangeMail } from './email-change-mail.js';

const LINK_SECONDS = 24 * 3600;
const REQUESTS_PER_HOUR = 10;

/** An address changes only once the new mailbox has confirmed it. The old one is told at both steps. */
@Injectable()
export class EmailChangesService {
  constructor(
    private readonly db: Database,
    private readonly tokens: OneTimeTokens,
    private readonly sessions: SessionsService,
    private readonly claims: AccountClaims,
    private readonly limits: SharedRateLimits,
    private readonly links: LinkRequests,
    private readonly mail: EmailChangeMail,
    private readonly authMail: AuthMail,
    private readonly log: SecurityLog,
  ) {}

  /**
   * Replaces any earlier request of the locked user. Only an admin learns that the address has an account.
   *
   * @throws RateLimitedError, AlreadyExistsError
   */
  async request(tx: Transaction, user: User, email: string, by: AskedBy): Promise<void> {
    checkAllowance(
      await this.limits.count(`address change of ${user.id}`, REQUESTS_PER_HOUR, 3600, tx),
      `At most ${REQUESTS_PER_HOUR} changes of address can be asked for in an hour.`,
    );
    const holder = await tx.manager.findOneBy(User, { email });
    const isTaken = holder !== null && !isUnproved(holder);
    if (isTaken && by === 'admin') throw emailTaken();

    // An invitation that went to a mistyped address must stop working now.
    if (by === 'admin') await this.tokens.revoke(tx, user.id, 'reset');
    await this.setPending(tx, user, email);
    await this.log.record(tx, 'email_change_requested', { ...about(user), details: { to: email, by } });
    await this.mail.sendRequested(tx, user, email, by);
    if (by === 'user' && !(await this.links.mayMail(tx, email))) return;
    if (isTaken) return this.mail.sendTaken(tx, email);
    const token = await this.tokens.issue(tx, 'email_change', user.id, LINK_SECONDS, { email, by });
    await this.mail.sendLink(tx, email, token, by);
  }

  /** @throws NotFoundError */
  cancel(userId: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await lockRecord(tx, User, { id: userId, kind: 'person' }, 'The user');
      if (user.pendingEmail === null) return;
      await this.setPending(tx, user, null);
      await this.log.record(tx, 'email_change_cancelled', { ...about(user), details: { to: user.pendingEmail } });
    });
  }

  /**
   * It needs the account's session. Otherwise a stranger could point an account at someone's address, and one click of
   * that person's would leave the address on an account that the stranger holds.
   *
   * @throws InvalidLinkError, AlreadyExistsError
   */
  confirmOwnChange(caller: Caller, token: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      await this.move(tx, user, await this.useLink(tx, user, token, 'user'));
    });
  }

  /** @throws InvalidLinkError, AlreadyExistsError */
  confirmAdminsChange(userId: string, token: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await lockRecord(tx, User, { id: userId }, 'The user');
      const email = await this.useLink(tx, user, token, 'admin');
      await this.move(tx, user, email);
      if (user.emailVerified) return;
      await this.claims.shutOut(tx, { ...user, email });
      await this.authMail.sendPasswordChoice(tx, { ...user, email });
    });
  }

  private async setPending(tx: Transaction, user: User, pendingEmail: string | null): Promise<void> {
    await tx.manager.update(User, { id: user.id }, { pendingEmail });
    await this.tokens.revoke(tx, user.id, 'email_change');
  }

  /** @returns the new address */
  private async useLink(tx: Transaction, user: User, token: string, by: AskedBy): Promise<string> {
    const link = await this.tokens.consume(tx, ['email_change'], token);
    if (!link?.data.email) throw new InvalidLinkError();
    if (link.userId !== user.id || link.data.by !== by)
      throw new InvalidLinkError('This link works only for the account that asked for it, while it is signed in.');
    return link.data.email;
  }

  private async move(tx: Transaction, user: User, email: string): Promise<void> {
    await this.freeAddress(tx, email);
    const proved = { email, emailVerified: true, emailDisputed: false, pendingEmail: null, updatedAt: new Date() };
    await tx.manager.update(User, { id: user.id }, proved).catch(onEmailTaken);
    // Reset links may lie in the old mailbox.
    await this.tokens.revoke(tx, user.id);
    await this.log.record(tx, 'email_changed', { userId: user.id, email, details: { from: user.email, to: email } });
    await this.mail.sendChanged(tx, user, email);
  }

  /** A sign-up that was never proved must not keep an address from its owner. It is disabled, and keeps its orders. */
  private async freeAddress(tx: Transaction, email: string): Promise<void> {
    const holder = await tx.manager.findOne(User, { where: { email }, lock: { mode: 'for_no_key_update' } });
    if (!holder || !isUnproved(holder)) return;
    await this.claims.shutOut(tx, holder);
    await tx.manager.update(User, { id: holder.id }, { email: `${holder.id}@unproved.invalid`, active: false });
  }
}
