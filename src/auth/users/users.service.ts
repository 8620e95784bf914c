import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { Settings } from '../../common/config/index.js';
import { Database, findRecord, lockRecord, type Transaction } from '../../common/database/index.js';
import { GATE_ERRORS, InvalidStateError } from '../../common/errors/index.js';
import { hasRole, type Precondition } from '../../common/http/index.js';
import { filterBy, type Page, pageOf } from '../../common/paging/index.js';
import { EmailChangesService } from '../email-changes/email-changes.service.js';
import type { Principal } from '../guards/callers.js';
import { checkRecentSignIn } from '../guards/recent-sign-in.js';
import { Lockout } from '../lockout/lockout.js';
import { AuthMail } from '../mail/auth-mail.js';
import { PasswordPolicy } from '../passwords/password-policy.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { AccountClaims, isUnproved } from './account-claims.js';
import type { ActorDto } from './actors.dto.js';
import { onEmailTaken } from './email-taken.js';
import { User } from './user.entity.js';
import {
  type CreateUserDto,
  type PatchProfileDto,
  type PatchUserDto,
  toUserDto,
  type UserDto,
  type UsersQuery,
} from './users.dto.js';

function isActiveAdmin(user: User): boolean {
  return user.role === 'admin' && user.active;
}

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly policy: PasswordPolicy,
    private readonly sessions: SessionsService,
    private readonly claims: AccountClaims,
    private readonly emailChanges: EmailChangesService,
    private readonly lockout: Lockout,
    private readonly mail: AuthMail,
    private readonly log: SecurityLog,
  ) {}

  async list(query: UsersQuery): Promise<Page<UserDto>> {
    const builder = filterBy(
      this.db.manager.createQueryBuilder(User, 'u').where({ kind: 'person' }),
      query,
      'u.role = :role',
      'u.active = :active',
      "strpos(lower(concat(u.email, ' ', u.fullName)), lower(:search COLLATE natural_order)) > 0",
    );
    return (await pageOf(builder, query)).map((user) => toUserDto(user, this.settings));
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<UserDto> {
    return toUserDto(await findRecord(this.db, User, { id, kind: Not('erased' as const) }, 'The user'), this.settings);
  }

  /** @throws NotFoundError */
  async actor(id: string): Promise<ActorDto> {
    const { kind, fullName, role } = await findRecord(this.db, User, { id }, 'The actor');
    return { id, kind, name: fullName, role };
  }

  /**
   * Without a password, the user is mailed an invitation to choose one. A sign-up that holds the address without
   * having proved it loses the account.
   *
   * @throws ValidationError, AlreadyExistsError
   */
  async create({ password, ...fields }: CreateUserDto): Promise<UserDto> {
    const credentials =
      password === undefined ? {} : { ...(await this.policy.accept(password, 'password')), emailVerified: true };
    return this.db.transaction(async (tx) => {
      const holder = await tx.manager.findOne(User, {
        where: { email: fields.email },
        lock: { mode: 'for_no_key_update' },
      });
      const claimed = holder && isUnproved(holder) ? holder : undefined;
      if (claimed) {
        await this.claims.shutOut(tx, claimed);
        await this.emailChanges.drop(tx, claimed);
      }
      const standing = { id: claimed?.id, department: null, active: true, madeByStaff: true };
      const { id } = await tx.manager
        .save(tx.manager.create(User, { ...standing, ...fields, ...credentials }))
        .catch(onEmailTaken);
      const user = await tx.manager.findOneByOrFail(User, { id });
      if (password === undefined) await this.mail.sendInvitation(tx, user);
      await this.log.record(tx, 'user_created', { ...about(user), details: { role: user.role } });
      return toUserDto(user, this.settings);
    });
  }

  /** @throws PreconditionFailedError, ReauthenticationRequiredError, RateLimitedError */
  updateProfile(
    caller: Principal,
    { email, ...changes }: PatchProfileDto,
    precondition: Precondition,
  ): Promise<UserDto> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      precondition.check(toUserDto(user, this.settings));
      if (email !== undefined && email !== user.email) {
        if (caller.gates[0]) throw new GATE_ERRORS[caller.gates[0]]();
        checkRecentSignIn(caller);
        await this.emailChanges.request(tx, user, email, 'user');
      }
      return this.store(tx, user.id, changes);
    });
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError, AlreadyExistsError, RateLimitedError */
  update(id: string, { email, ...changes }: PatchUserDto, precondition: Precondition): Promise<UserDto> {
    return this.db.transaction(async (tx) => {
      const before = await lockRecord(tx, User, { id, kind: 'person' }, 'The user');
      precondition.check(toUserDto(before, this.settings));
      const after = { ...before, ...changes };
      if (isActiveAdmin(before) && !isActiveAdmin(after)) await this.checkOtherAdminRemains(tx, id);
      await this.logChanges(tx, before, after);
      if (!after.active) await this.sessions.endAll(tx, id);

      const isMoving = email !== undefined && email !== before.email;
      // The higher role is meant for the owner of the address, who may not be the one who signed up.
      if (isUnproved(before) && !hasRole(before, after.role)) {
        await this.claims.shutOut(tx, before);
        if (!isMoving && !before.pendingEmailByAdmin) await this.mail.sendInvitation(tx, after);
      }
      if (isMoving) await this.emailChanges.request(tx, before, email, 'admin');
      return this.store(tx, id, changes);
    });
  }

  /** @throws NotFoundError */
  unlock(id: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await findRecord(tx, User, { id, kind: 'person' }, 'The user');
      await this.lockout.clear(tx, user.email);
      await this.log.record(tx, 'account_unlocked', about(user));
    });
  }

  private async store(tx: Transaction, id: string, changes: Omit<PatchUserDto, 'email'>): Promise<UserDto> {
    await tx.manager.update(User, { id }, { ...changes, updatedAt: new Date() });
    this.sessions.refreshCallers(tx);
    return toUserDto(await tx.manager.findOneByOrFail(User, { id }), this.settings);
  }

  private async logChanges(tx: Transaction, before: User, after: User): Promise<void> {
    const user = about(after);
    if (after.role !== before.role)
      await this.log.record(tx, 'role_changed', { ...user, details: { from: before.role, to: after.role } });
    if (after.active !== before.active)
      await this.log.record(tx, after.active ? 'user_enabled' : 'user_disabled', user);
    if (after.requireMfa !== before.requireMfa) {
      await this.log.record(tx, 'mfa_requirement_changed', {
        ...user,
        details: { required: String(after.requireMfa) },
      });
    }
  }

  /** The lock keeps two admins from demoting each other at once. One who has yet to accept an invitation does not count. */
  private async checkOtherAdminRemains(tx: Transaction, id: string): Promise<void> {
    await tx.lock('admins');
    const admin = { id: Not(id), kind: 'person', role: 'admin', active: true } as const;
    if (
      !(await tx.manager.existsBy(User, [
        { ...admin, emailVerified: true },
        { ...admin, passwordHash: Not(IsNull()) },
      ]))
    ) {
      throw new InvalidStateError('The last admin cannot be demoted or disabled. Make another admin first.');
    }
  }
}
