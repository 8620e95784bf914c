import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { Database, lockRecord, type Transaction } from '../../common/database/index.js';
import type { Caller } from '../../common/http/index.js';
import { InvalidLinkError } from '../auth.errors.js';
import { DevicesService } from '../devices/devices.service.js';
import { Lockout } from '../lockout/lockout.js';
import { WrongSecretError } from '../lockout/wrong-secret.error.js';
import { AuthMail } from '../mail/auth-mail.js';
import { Passkey } from '../passkeys/passkey.entities.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { AccountClaims } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import { PasswordHasher } from './password-hasher.js';
import { PasswordPolicy, recentHashesOf } from './password-policy.js';
import type { ChangePasswordDto, ResetPasswordDto } from './passwords.dto.js';

@Injectable()
export class PasswordsService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly hasher: PasswordHasher,
    private readonly policy: PasswordPolicy,
    private readonly lockout: Lockout,
    private readonly sessions: SessionsService,
    private readonly devices: DevicesService,
    private readonly tokens: OneTimeTokens,
    private readonly claims: AccountClaims,
    private readonly mail: AuthMail,
    private readonly log: SecurityLog,
  ) {}

  /**
   * A wrong current password counts towards the lockout, or a stolen token could be used to guess it.
   *
   * @throws WrongSecretError, ValidationError
   */
  async change(caller: Caller, user: User, { currentPassword, newPassword }: ChangePasswordDto): Promise<void> {
    if (!(await this.hasher.matches(currentPassword, user.passwordHash))) throw new WrongSecretError('password');
    const { passwordHash } = await this.policy.accept(newPassword, 'newPassword', user);
    await this.db.transaction(async (tx) => {
      await this.store(tx, await this.sessions.lockAccountOf(tx, caller), passwordHash, caller.sessionId);
      await this.mail.sendPasswordChanged(tx, user);
      await this.log.record(tx, 'password_changed', about(user));
    });
  }

  /**
   * Also accepts an invitation. A refused password leaves the link usable.
   *
   * @throws InvalidLinkError, ValidationError
   */
  async reset({ token, newPassword }: ResetPasswordDto): Promise<void> {
    const link = await this.tokens.peek(['reset'], token);
    const user = link && (await this.db.manager.findOneBy(User, { id: link.userId, active: true }));
    if (!user) throw new InvalidLinkError();
    const { passwordHash } = await this.policy.accept(newPassword, 'newPassword', user);
    await this.db.transaction(async (tx) => {
      const current = await lockRecord(tx, User, { id: user.id }, 'The user');
      if (!(await this.tokens.consume(tx, ['reset'], token))) throw new InvalidLinkError();
      await this.claims.claim(tx, current);
      await this.store(tx, user, passwordHash);
      await tx.manager.update(Passkey, { userId: user.id }, { secondFactorOnly: true });
      await this.lockout.forgivePasswords(tx, user.email);
      await this.log.record(tx, 'password_reset', about(user));
    });
  }

  /** Sets the password, and ends all that the old one had opened. */
  async store(tx: Transaction, user: User, passwordHash: string, keptSessionId: string | null = null): Promise<void> {
    const earlierPasswordHashes = recentHashesOf(user, Math.max(0, this.settings.PASSWORD_HISTORY - 1));
    await tx.manager.update(
      User,
      { id: user.id },
      { passwordHash, earlierPasswordHashes, passwordChangedAt: new Date() },
    );
    await this.sessions.endAll(tx, user.id, keptSessionId);
    await this.devices.distrustAll(tx, user.id);
    await this.claims.revokeLinks(tx, user.id);
  }
}
