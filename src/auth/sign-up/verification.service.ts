import { Injectable } from '@nestjs/common';
import { Database, lockRecord, type Transaction } from '../../common/database/index.js';
import { InvalidCredentialsError, InvalidLinkError } from '../auth.errors.js';
import { EmailChangesService } from '../email-changes/email-changes.service.js';
import { AuthMail } from '../mail/auth-mail.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import type { OneTimeToken, TokenData } from '../tokens/one-time-token.entity.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { AccountClaims, isMisaddressed } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import type { VerificationDto } from './sign-up.dto.js';

/** Each costs a hash. An older sign-up is still found through its own link. */
const NEWEST_SIGN_UPS_TRIED = 5;

/**
 * A link shows who has the mailbox, but not who made the account. That is shown by the account's password or social
 * identity, and is taken on trust only while nobody else has laid claim to the address.
 */
@Injectable()
export class VerificationService {
  constructor(
    private readonly db: Database,
    private readonly hasher: PasswordHasher,
    private readonly tokens: OneTimeTokens,
    private readonly claims: AccountClaims,
    private readonly changes: EmailChangesService,
    private readonly mail: AuthMail,
  ) {}

  /**
   * A wrong password leaves the link usable.
   *
   * @throws InvalidLinkError, InvalidCredentialsError, AlreadyExistsError
   */
  async verify({ token, password }: VerificationDto): Promise<void> {
    const link = await this.tokens.peek(['verification', 'admin_email_change'], token);
    if (!link) throw new InvalidLinkError();
    if (link.purpose === 'admin_email_change') return this.changes.confirmAdminsChange(link.userId, token);
    const signUp = password === undefined ? undefined : await this.signUpWith(password, link);

    await this.db.transaction(async (tx) => {
      const user = await lockRecord(tx, User, { id: link.userId }, 'The user');
      await this.useLink(tx, user, token);
      const madeTheAccount = signUp ? signUp.passwordHash === user.passwordHash : !user.emailDisputed;
      if (madeTheAccount) return this.claims.markVerified(tx, user);
      await this.claims.claim(tx, user);
      if (signUp) await tx.manager.update(User, { id: user.id }, { ...signUp, passwordChangedAt: new Date() });
      else await this.mail.sendPasswordChoice(tx, user);
    });
  }

  /**
   * For someone who has just come into the account through a provider, and holds its lock.
   *
   * @throws InvalidLinkError
   */
  async verifyFromInside(tx: Transaction, user: User, token: string): Promise<User> {
    await this.useLink(tx, user, token);
    await this.claims.markVerified(tx, user);
    return { ...user, emailVerified: true };
  }

  private async useLink(tx: Transaction, user: User, token: string): Promise<void> {
    const link = await this.tokens.consume(tx, ['verification'], token);
    if (link?.userId !== user.id || user.emailVerified || isMisaddressed(user)) throw new InvalidLinkError();
  }

  /** Finds the sign-up that chose the password: the one that made the account, or a later one. */
  private async signUpWith(password: string, link: OneTimeToken): Promise<TokenData> {
    const { passwordHash } = await this.db.manager.findOneByOrFail(User, { id: link.userId });
    const newest = await this.tokens.liveOf(this.db, link.userId, 'verification', NEWEST_SIGN_UPS_TRIED);
    const others = newest.filter(({ hash }) => hash !== link.hash).map(({ data }) => data);
    for (const signUp of [{ passwordHash }, link.data, ...others]) {
      if (signUp.passwordHash && (await this.hasher.matches(password, signUp.passwordHash))) return signUp;
    }
    throw new InvalidCredentialsError('That is not the password of the sign-up. If you do not know it, reset it.');
  }
}
