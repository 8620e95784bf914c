import { Field } from '../../common/index.js';
import { PasswordField } from '../passwords/password-field.js';
import { UserDto } from '../users/users.dto.js';

export class SignInDto {
  @Field.email({ example: 'admin@example.com' })
  email: string;

  @PasswordField()
  password: string;
}

export class RefreshDto {
  @Field.text()
  refreshToken: string;
}

export class SignOutDto {
  @Field.text({ optional: true, description: "Not needed: it is the bearer's session that ends." })
  refreshToken?: string;
}

export class TokensDto {
  @Field.text({ description: 'Send it as `Authorization: Bearer ...`.' })
  accessToken: string;

  @Field.text({ description: 'Works once: each refresh gives the next one.' })
  refreshToken: string;

  @Field.integer({ example: 900, description: 'The seconds until the access token expires.' })
  expiresIn: number;

  @Field.object(UserDto)
  user: UserDto;
}
