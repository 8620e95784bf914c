import { Injectable } from '@nestjs/common';
import { Database, Settings } from '../../common/index.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import { randomPassword } from '../passwords/random-password.js';
import { User } from './user.entity.js';

export interface NewAdmin {
  email: string;
  /** Set when no password was given. It cannot be read again. */
  generatedPassword?: string;
}

@Injectable()
export class AdminSetupService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly hasher: PasswordHasher,
  ) {}

  /** @returns nothing when there is an admin already */
  ensureFirstAdmin(): Promise<NewAdmin | undefined> {
    const { ADMIN_EMAIL: email, ADMIN_PASSWORD: given } = this.settings;
    return this.db.transaction(async (tx) => {
      await tx.lock('admins');
      if (await tx.manager.existsBy(User, { role: 'admin' })) return undefined;
      const password = given ?? randomPassword();
      await tx.manager.insert(User, {
        email,
        fullName: 'Administrator',
        role: 'admin',
        passwordHash: await this.hasher.hash(password),
      });
      return { email, generatedPassword: given ? undefined : password };
    });
  }
}
