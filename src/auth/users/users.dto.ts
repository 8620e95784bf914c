import { Field, IgnoresReadOnlyFieldsOf, PageQuery, type Role, ROLES } from '../../common/index.js';
import { PasswordField } from '../passwords/password-field.js';
import type { User } from './user.entity.js';

export class UserDto {
  @Field.id()
  id: string;

  @Field.email()
  email: string;

  @Field.text({ nullable: true, example: 'Shop Assistant' })
  fullName: string | null;

  @Field.choice(ROLES)
  role: Role;

  @Field.text({ nullable: true })
  department: string | null;

  @Field.flag()
  active: boolean;

  @Field.flag()
  profileCompleted: boolean;

  @Field.moment()
  createdAt: Date;
}

export function toUserDto({ id, email, fullName, role, department, active, createdAt }: User): UserDto {
  return { id, email, fullName, role, department, active, profileCompleted: fullName !== null, createdAt };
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

  @PasswordField()
  password: string;
}

@IgnoresReadOnlyFieldsOf(UserDto)
export class PatchProfileDto {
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
