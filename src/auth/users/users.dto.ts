import type { Settings } from '../../common/config/index.js';
import { type Gate, GATE_ERRORS } from '../../common/errors/index.js';
import { type Role, ROLES } from '../../common/http/index.js';
import { PageQuery } from '../../common/paging/index.js';
import { Field, IgnoresReadOnlyFieldsOf } from '../../common/validation/index.js';
import { PasswordField } from '../passwords/password-field.js';
import { gatesOf } from './gates.js';
import type { User } from './user.entity.js';

export class UserDto {
  @Field.id()
  id: string;

  @Field.email()
  email: string;

  @Field.email({ nullable: true, description: 'A new address that has yet to be confirmed.' })
  pendingEmail: string | null;

  @Field.text({ nullable: true, example: 'Shop Assistant' })
  fullName: string | null;

  @Field.choice(ROLES)
  role: Role;

  @Field.text({ nullable: true })
  department: string | null;

  @Field.flag()
  active: boolean;

  @Field.flag()
  emailVerified: boolean;

  @Field.flag()
  profileCompleted: boolean;

  @Field.flag()
  mfaEnabled: boolean;

  @Field.flag()
  requireMfa: boolean;

  @Field.flag({ description: 'False for someone who was invited, or signs in through a provider only.' })
  hasPassword: boolean;

  @Field.choices(Object.keys(GATE_ERRORS), {
    description: 'What the user must put right before other routes open.',
    example: [],
  })
  gates: Gate[];

  @Field.moment()
  createdAt: Date;
}

export function toUserDto(user: User, settings: Settings): UserDto {
  const { id, email, fullName, role, department, active, emailVerified, mfaEnabled, requireMfa, createdAt } = user;
  const standing = {
    profileCompleted: fullName !== null,
    hasPassword: Boolean(user.passwordHash),
    gates: gatesOf(user, settings),
  };
  return {
    id,
    email,
    pendingEmail: user.pendingEmail ?? null,
    fullName,
    role,
    department,
    active,
    emailVerified,
    mfaEnabled,
    requireMfa,
    ...standing,
    createdAt,
  };
}

export class CreateUserDto {
  @Field.email({ example: 'assistant@example.com' })
  email: string;

  @Field.text({ example: 'Shop Assistant' })
  fullName: string;

  @Field.choice(ROLES, { example: 'employee' })
  role: Role;

  @Field.text({ optional: true, nullable: true })
  department?: string | null;

  @PasswordField({
    optional: true,
    example: 'Copper-Meadow-47-Thistle',
    description: 'Leave it out to mail an invitation.',
  })
  password?: string;

  @Field.flag({ optional: true })
  requireMfa?: boolean;
}

@IgnoresReadOnlyFieldsOf(UserDto)
export class PatchProfileDto {
  @Field.email({ optional: true, description: 'Another address is mailed a link, and is `pendingEmail` until then.' })
  email?: string;

  @Field.text({ optional: true, example: 'Shop Assistant' })
  fullName?: string;

  @Field.text({ optional: true, nullable: true, example: 'Warehouse' })
  department?: string | null;
}

@IgnoresReadOnlyFieldsOf(UserDto)
export class PatchUserDto extends PatchProfileDto {
  @Field.choice(ROLES, { optional: true })
  role?: Role;

  @Field.flag({ optional: true, description: 'Disabling a user ends their sessions.' })
  active?: boolean;

  @Field.flag({ optional: true })
  requireMfa?: boolean;
}

export class UsersQuery extends PageQuery {
  @Field.choice(['email', 'full_name', 'created_at'], { default: 'email' })
  sort: string;

  @Field.choice(ROLES, { optional: true })
  role?: Role;

  @Field.flag({ optional: true })
  active?: boolean;

  @Field.text({ optional: true, description: 'A part of the address or the name.' })
  search?: string;
}
