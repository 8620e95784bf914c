import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import type { Transaction } from '../../common/database/index.js';
import { AuthMail } from '../mail/auth-mail.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { AccountClaims, isMisaddressed } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import { Identity } from './identity.entity.js';
import type { Profile } from './providers/profile.js';

const LOCK = { mode: 'for_no_key_update' } as const;

/** A sign-in that this server turns down. The reason is for the logs, never for the browser. */
export class SignInRefusal extends Error {
  override readonly name = 'SignInRefusal';

  constructor(
    readonly reason: 'state_mismatch' | 'no_email' | 'email_taken' | 'sign_up_closed' | 'account_disabled',
    readonly facts: { userId?: string; email?: string } = {},
  ) {
    super(`The sign-in was refused: ${reason}.`);
  }
}

/** Decides which account a provider's identity signs in to. */
@Injectable()
export class Identities {
  constructor(
    private readonly settings: Settings,
    private readonly claims: AccountClaims,
    private readonly mail: AuthMail,
    private readonly log: SecurityLog,
  ) {
    claims.onClaim(async (tx, userId) => void (await tx.manager.delete(Identity, { userId })));
  }

  /** @throws SignInRefusal */
  async accountOf(tx: Transaction, provider: string, profile: Profile): Promise<User> {
    const key = { provider, subject: profile.subject };
    await tx.lock(`identity:${provider}:${profile.subject}`);
    const linked = await this.linked(tx, key);
    const created = linked ? undefined : await this.created(tx, provider, profile);
    const user = linked ?? created ?? (await this.owner(tx, profile));
    if (!user.active || user.kind !== 'person') throw new SignInRefusal('account_disabled', about(user));
    if (profile.emailVerified && profile.email === user.email) await this.claims.claim(tx, user);
    await tx.manager
      .createQueryBuilder()
      .insert()
      .into(Identity)
      .values({ ...key, userId: user.id })
      .orIgnore()
      .execute();
    if (!linked && !created) await this.log.record(tx, 'identity_linked', { ...about(user), provider });
    if (created && !user.emailVerified && this.mail.requiresVerification) await this.mail.sendVerification(tx, user);
    return user;
  }

  private async linked(tx: Transaction, key: Pick<Identity, 'provider' | 'subject'>): Promise<User | undefined> {
    const identity = await tx.manager.findOneBy(Identity, key);
    const user = identity && (await tx.manager.findOne(User, { where: { id: identity.userId }, lock: LOCK }));
    // A claim that held the user's lock until now has removed the identity.
    return user && (await tx.manager.existsBy(Identity, key)) ? user : undefined;
  }

  private async created(
    tx: Transaction,
    provider: string,
    { email, emailVerified, fullName }: Profile,
  ): Promise<User | undefined> {
    if (!email || this.settings.SIGN_UP === 'closed') return undefined;
    const fields = { email, emailVerified, fullName, role: 'customer' as const };
    const inserted = await tx.manager.createQueryBuilder().insert().into(User).values(fields).orIgnore().execute();
    if ((inserted.raw as unknown[]).length === 0) return undefined;
    const user = await tx.manager.findOneByOrFail(User, { email });
    await this.log.record(tx, 'sign_up', { ...about(user), provider, details: { account: 'new' } });
    return user;
  }

  private async owner(tx: Transaction, { email, emailVerified }: Profile): Promise<User> {
    if (!email) throw new SignInRefusal('no_email');
    const user = await tx.manager.findOne(User, { where: { email }, lock: LOCK });
    if (!user) throw new SignInRefusal('sign_up_closed', { email });
    if (!emailVerified || isMisaddressed(user)) throw new SignInRefusal('email_taken', about(user));
    return user;
  }
}
