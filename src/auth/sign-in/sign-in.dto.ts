import { Field, partialOf } from '../../common/validation/index.js';
import { DeviceClaimsDto } from '../devices/devices.dto.js';
import { FactorDto } from '../mfa/mfa.dto.js';
import { PasswordField } from '../passwords/password-field.js';
import { TokensDto } from '../sessions/sessions.dto.js';

export class SignInDto extends DeviceClaimsDto {
  @Field.email({ example: 'admin@example.com' })
  email: string;

  @PasswordField()
  password: string;
}

/** Either the tokens, or the fields that ask for a second factor. */
export class SignInResultDto extends partialOf(TokensDto) {
  @Field.flag({ optional: true })
  mfaRequired?: true;

  @Field.text({
    optional: true,
    description: 'For `POST /auth/mfa/verification`. It lasts 5 minutes and signs in once.',
  })
  mfaToken?: string;

  @Field.list(FactorDto, { optional: true })
  factors?: FactorDto[];

  @Field.flag({ optional: true, description: 'Set where a passkey can be the second factor. `factors` lists none.' })
  passkey?: true;
}

export class MfaChallengeDto {
  @Field.text()
  mfaToken: string;

  @Field.id({ optional: true, description: 'By default, any factor that fits.' })
  factorId?: string;
}

export class MfaVerificationDto extends MfaChallengeDto {
  @Field.text({ max: 64, example: '123456', description: 'From the authenticator or the SMS, or a recovery code.' })
  code: string;

  @Field.flag({ optional: true, description: 'Answers with a `deviceToken` that skips this step for 30 days.' })
  trustDevice?: boolean;
}
