import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import {
  AlreadyExistsError,
  Database,
  filterBy,
  findRecord,
  InvalidStateError,
  lockRecord,
  onViolation,
  type Page,
  pageOf,
  type Precondition,
  type Transaction,
} from '../../common/index.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { User } from './user.entity.js';
import { type CreateUserDto, type PatchUserDto, toUserDto, type UserDto, type UsersQuery } from './users.dto.js';

const emailTaken = onViolation(
  'users_email_key',
  () => new AlreadyExistsError('Another user has that email address.', { field: 'email' }),
);

function isActiveAdmin(user: User): boolean {
  return user.role === 'admin' && user.active;
}

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly hasher: PasswordHasher,
    private readonly sessions: SessionsService,
  ) {}

  async list(query: UsersQuery): Promise<Page<UserDto>> {
    const builder = filterBy(
      this.db.manager.createQueryBuilder(User, 'u'),
      query,
      'u.role = :role',
      'u.active = :active',
      "strpos(lower(concat(u.email, ' ', u.fullName)), lower(:search COLLATE natural_order)) > 0",
    );
    return (await pageOf(builder, query)).map(toUserDto);
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<UserDto> {
    return toUserDto(await findRecord(this.db, User, { id }, 'The user'));
  }

  /** @throws AlreadyExistsError */
  async create({ password, ...fields }: CreateUserDto): Promise<UserDto> {
    const user = this.db.manager.create(User, { ...fields, passwordHash: await this.hasher.hash(password) });
    return toUserDto(await this.db.manager.save(user).catch(emailTaken));
  }

  /** @throws NotFoundError, PreconditionFailedError, InvalidStateError */
  update(id: string, changes: PatchUserDto, precondition: Precondition): Promise<UserDto> {
    return this.db.transaction(async (tx) => {
      const before = await lockRecord(tx, User, { id }, 'The user');
      precondition.check(toUserDto(before));
      const after = { ...before, ...changes };
      if (isActiveAdmin(before) && !isActiveAdmin(after)) await this.checkOtherAdminRemains(tx, id);
      await tx.manager.update(User, { id }, { ...changes, updatedAt: new Date() });
      if (after.active) this.sessions.refreshCallers(tx);
      else await this.sessions.endAll(tx, id);
      return toUserDto(after);
    });
  }

  /** The lock keeps two admins from demoting each other at once. */
  private async checkOtherAdminRemains(tx: Transaction, id: string): Promise<void> {
    await tx.lock('admins');
    if (!(await tx.manager.existsBy(User, { id: Not(id), role: 'admin', active: true }))) {
      throw new InvalidStateError('The last admin cannot be demoted or disabled. Make another admin first.');
    }
  }
}
