import { Field } from '../../common/validation/index.js';
import { DeviceClaimsDto } from '../devices/devices.dto.js';
import type { Passkey } from './passkey.entities.js';
import { AssertionDto, AttestationDto } from './webauthn.dto.js';

export class CreatePasskeyDto {
  @Field.text({
    optional: true,
    nullable: true,
    max: 100,
    example: 'Work laptop',
    description: '"Passkey" by default.',
  })
  name?: string | null;

  @Field.object(AttestationDto)
  credential: AttestationDto;
}

export class RenamePasskeyDto {
  @Field.text({ max: 100, example: 'Work laptop' })
  name: string;
}

export class PasskeyDto {
  @Field.id()
  id: string;

  @Field.text()
  name: string;

  @Field.text({ example: 'shop.example.com', description: 'Where it works.' })
  domain: string;

  @Field.moment({ nullable: true })
  lastUsedAt: Date | null;

  @Field.moment()
  createdAt: Date;
}

export function toPasskeyDto({ id, name, domain, lastUsedAt, createdAt }: Passkey): PasskeyDto {
  return { id, name, domain, lastUsedAt, createdAt };
}

export class NewPasskeyDto extends PasskeyDto {
  @Field.texts({ description: 'Shown only now. Empty if you still have recovery codes, which stay good.' })
  recoveryCodes: string[];
}

export class PasskeyChallengeDto {
  @Field.text({ optional: true, description: 'For a second step. Left out for a sign-in with a passkey alone.' })
  mfaToken?: string;
}

export class PasskeySignInDto extends DeviceClaimsDto {
  @Field.object(AssertionDto)
  credential: AssertionDto;
}

export class PasskeyVerificationDto {
  @Field.text()
  mfaToken: string;

  @Field.object(AssertionDto)
  credential: AssertionDto;

  @Field.flag({ optional: true, description: 'Answers with a `deviceToken` that skips this step for 30 days.' })
  trustDevice?: boolean;
}
