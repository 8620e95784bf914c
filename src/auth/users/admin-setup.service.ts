import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { Database, type Transaction } from '../../common/database/index.js';
import { StartupError } from '../../common/errors/index.js';
import { Lockout } from '../lockout/lockout.js';
import { FactorsService } from '../mfa/factors.service.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import { PasswordPolicy } from '../passwords/password-policy.js';
import { brokenCompositionRules } from '../passwords/password-rules.js';
import { PasswordsService } from '../passwords/passwords.service.js';
import { randomPassword } from '../passwords/random-password.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { AccountClaims } from './account-claims.js';
import { User } from './user.entity.js';

export interface NewAdmin {
  email: string;
  /** Set when no password was given. It cannot be read again. */
  generatedPassword?: string;
  /** The rules that a given password breaks. */
  weaknesses: string[];
}

/** Makes admins for whoever runs the server. */
@Injectable()
export class AdminSetupService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly hasher: PasswordHasher,
    private readonly policy: PasswordPolicy,
    private readonly passwords: PasswordsService,
    private readonly factors: FactorsService,
    private readonly claims: AccountClaims,
    private readonly lockout: Lockout,
    private readonly log: SecurityLog,
  ) {}

  /** @returns nothing when there is an admin already */
  ensureFirstAdmin(): Promise<NewAdmin | undefined> {
    return this.db.transaction(async (tx) => {
      await tx.lock('admins');
      if (await tx.manager.existsBy(User, { role: 'admin', kind: 'person' })) return undefined;
      return this.install(tx, this.settings.ADMIN_EMAIL, this.settings.ADMIN_PASSWORD);
    });
  }

  /** Makes the address an active admin with a new password, no second factor and no lock. */
  recover(email: string, password?: string): Promise<NewAdmin> {
    return this.db.transaction((tx) => this.install(tx, email, password));
  }

  private async install(tx: Transaction, email: string, given: string | undefined): Promise<NewAdmin> {
    const { PASSWORD_MIN_LENGTH: minLength, NODE_ENV } = this.settings;
    const password = given ?? randomPassword(minLength);
    if (password.length < minLength)
      throw new StartupError(`ADMIN_PASSWORD must have at least ${minLength} characters.`);
    if (given && NODE_ENV === 'production' && (await this.policy.check(given)).strength === 'weak') {
      throw new StartupError(
        'ADMIN_PASSWORD is common or easy to guess. Choose another, or leave it out to be given a random one.',
      );
    }

    const known = await tx.manager.findOne(User, { where: { email }, lock: { mode: 'for_no_key_update' } });
    if (known) {
      await this.claims.claim(tx, known);
      await this.factors.removeAll(tx, known);
    }
    const standing = {
      role: 'admin',
      active: true,
      emailVerified: true,
      fullName: known?.fullName ?? 'Administrator',
    } as const;
    const user = await tx.manager.save(tx.manager.create(User, { id: known?.id, email, ...standing }));
    await this.passwords.store(tx, known ?? user, await this.hasher.hash(password));
    await this.lockout.clear(tx, email);
    await this.log.record(tx, known ? 'password_reset' : 'user_created', {
      ...about(user),
      provider: 'command',
      details: { role: 'admin' },
    });
    return {
      email,
      generatedPassword: given ? undefined : password,
      weaknesses: brokenCompositionRules(password, minLength),
    };
  }
}
