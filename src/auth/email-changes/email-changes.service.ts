import { Injectable } from '@nestjs/common';
import { Database, lockRecord, type Transaction } from '../../common/database/index.js';
import { InvalidStateError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { checkAllowance, SharedRateLimits } from '../../common/rate-limits/index.js';
import { InvalidLinkError } from '../auth.errors.js';
import { AuthMail } from '../mail/auth-mail.js';
import { LinkRequests } from '../mail/link-requests.js';
import { Identity } from '../oauth/identity.entity.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { AccountClaims, isUnproved } from '../users/account-claims.js';
import { emailTaken, onEmailTaken } from '../users/email-taken.js';
import { User } from '../users/user.entity.js';
import { type AskedBy, EmailChangeMail } from './email-change-mail.js';

const LINK_SECONDS = 24 * 3600;
const REQUESTS_PER_HOUR = 10;
const PURPOSES = { user: 'email_change', admin: 'admin_email_change' } as const;

function checkMayOverrule(user: User, by: AskedBy): void {
  if (user.pendingEmailByAdmin && by === 'user')
    throw new InvalidStateError('An admin has asked to change your address. Only an admin can alter that.');
}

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
   * @throws RateLimitedError, AlreadyExistsError, InvalidStateError
   */
  async request(tx: Transaction, user: User, email: string, by: AskedBy): Promise<void> {
    checkMayOverrule(user, by);
    checkAllowance(
      await this.limits.count(`address change of ${user.id}`, REQUESTS_PER_HOUR, 3600, tx),
      `At most ${REQUESTS_PER_HOUR} changes of address can be asked for in an hour.`,
    );
    const holder = await tx.manager.findOneBy(User, { email });
    const isTaken = holder !== null && !isUnproved(holder);
    if (isTaken && by === 'admin') throw emailTaken();

    // An invitation that went to a mistyped address must stop working now.
    if (by === 'admin') await this.tokens.revoke(tx, user.id, 'reset');
    await this.drop(tx, user);
    await tx.manager.update(User, { id: user.id }, { pendingEmail: email, pendingEmailByAdmin: by === 'admin' });
    await this.log.record(tx, 'email_change_requested', { ...about(user), details: { to: email, by } });
    await this.mail.sendRequested(tx, user, email, by);
    if (by === 'user' && !(await this.links.mayMail(tx, email))) return;
    if (isTaken) return this.mail.sendTaken(tx, email);
    const token = await this.tokens.issue(tx, PURPOSES[by], user.id, LINK_SECONDS, { email });
    await this.mail.sendLink(tx, email, token, by);
  }

  /** @throws NotFoundError, InvalidStateError */
  cancel(userId: string, by: AskedBy): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await lockRecord(tx, User, { id: userId, kind: 'person' }, 'The user');
      if (user.pendingEmail === null) return;
      checkMayOverrule(user, by);
      await this.drop(tx, user);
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

  /**
   * The account may be changing hands, so its sessions end. Its social identities came with the old address, and go too.
   *
   * @throws InvalidLinkError, AlreadyExistsError
   */
  confirmAdminsChange(userId: string, token: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await lockRecord(tx, User, { id: userId }, 'The user');
      const email = await this.useLink(tx, user, token, 'admin');
      await this.move(tx, user, email);
      await this.sessions.endAll(tx, userId);
      await tx.manager.delete(Identity, { userId });
      if (!user.emailVerified) await this.claims.shutOut(tx, { ...user, email });
      if (!user.emailVerified || !user.passwordHash) await this.authMail.sendPasswordChoice(tx, { ...user, email });
    });
  }

  /** Forgets whatever change the locked user has pending. */
  async drop(tx: Transaction, user: User): Promise<void> {
    await tx.manager.update(User, { id: user.id }, { pendingEmail: null, pendingEmailByAdmin: false });
    await this.tokens.revoke(tx, user.id, PURPOSES.user, PURPOSES.admin);
  }

  /** @returns the new address */
  private async useLink(tx: Transaction, user: User, token: string, by: AskedBy): Promise<string> {
    const link = await this.tokens.consume(tx, [PURPOSES[by]], token);
    if (!link?.data.email) throw new InvalidLinkError();
    if (link.userId !== user.id)
      throw new InvalidLinkError('This link works only for the account that asked for it, while it is signed in.');
    return link.data.email;
  }

  private async move(tx: Transaction, user: User, email: string): Promise<void> {
    await this.freeAddress(tx, email);
    const proved = { email, emailVerified: true, emailDisputed: false, updatedAt: new Date() };
    await tx.manager.update(User, { id: user.id }, proved).catch(onEmailTaken);
    // Reset links may lie in the old mailbox.
    await this.claims.revokeLinks(tx, user.id);
    await this.drop(tx, user);
    await this.log.record(tx, 'email_changed', { userId: user.id, email, details: { from: user.email, to: email } });
    await this.mail.sendChanged(tx, user, email);
  }

  /** A sign-up that was never proved must not keep an address from its owner. It is disabled, and keeps its orders. */
  private async freeAddress(tx: Transaction, email: string): Promise<void> {
    const holder = await tx.manager.findOne(User, { where: { email }, lock: { mode: 'for_no_key_update' } });
    if (!holder || !isUnproved(holder)) return;
    await this.claims.shutOut(tx, holder);
    await this.drop(tx, holder);
    await tx.manager.update(User, { id: holder.id }, { email: `${holder.id}@unproved.invalid`, active: false });
  }
}
