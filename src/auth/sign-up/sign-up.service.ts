import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { Database, lockRecord } from '../../common/database/index.js';
import { ForbiddenError } from '../../common/errors/index.js';
import { AuthMail } from '../mail/auth-mail.js';
import { LinkRequests } from '../mail/link-requests.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import { PasswordPolicy } from '../passwords/password-policy.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { AccountClaims } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import type { SignUpDto } from './sign-up.dto.js';

@Injectable()
export class SignUpService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly policy: PasswordPolicy,
    private readonly hasher: PasswordHasher,
    private readonly claims: AccountClaims,
    private readonly mail: AuthMail,
    private readonly links: LinkRequests,
    private readonly log: SecurityLog,
  ) {}

  /**
   * Does about the same work for a new and a known address, and tells only the mailbox which it was.
   *
   * @throws ForbiddenError, ValidationError
   */
  async signUp({ email, password, fullName, department = null }: SignUpDto): Promise<void> {
    if (this.settings.SIGN_UP === 'closed')
      throw new ForbiddenError('Sign-up is closed. Ask an admin for an invitation.');
    const credentials = await this.policy.accept(password, 'password');
    const known = await this.db.manager.findOneBy(User, { email, emailVerified: false });
    const isRepeat = await this.hasher.matches(password, known?.passwordHash);
    await this.db.transaction(async (tx) => {
      const fields = { email, fullName, department, role: 'customer' as const, ...credentials };
      await tx.manager.createQueryBuilder().insert().into(User).values(fields).orIgnore().execute();
      const user = await lockRecord(tx, User, { email }, 'The user');
      const isNew = user.passwordHash === credentials.passwordHash;
      if (!isNew && !isRepeat) await this.claims.dispute(tx, user.id);
      await this.log.record(tx, 'sign_up', { ...about(user), details: { account: isNew ? 'new' : 'existing' } });
      if (!(await this.links.mayMail(tx, email)) || user.kind !== 'person') return;
      if (isNew) return this.mail.sendVerification(tx, user);
      if (user.emailVerified || !this.mail.requiresVerification || user.role !== 'customer')
        return this.mail.sendAlreadyRegistered(tx, user);
      await this.mail.sendVerification(tx, user, { passwordHash: credentials.passwordHash, fullName, department });
    });
  }
}
