import { Field } from '../../common/validation/index.js';
import { PasswordField } from '../passwords/password-field.js';
import { CheckPasswordDto, LinkTokenDto } from '../passwords/passwords.dto.js';

export class SignUpDto extends CheckPasswordDto {
  @Field.email()
  email: string;

  @Field.text({ example: 'New Customer' })
  fullName: string;

  @Field.text({ optional: true, nullable: true })
  department?: string | null;
}

export class VerificationDto extends LinkTokenDto {
  @PasswordField({
    optional: true,
    description:
      'The one chosen at sign-up. Always ask for it: it shows that the owner of the mailbox made the account.',
  })
  password?: string;
}
