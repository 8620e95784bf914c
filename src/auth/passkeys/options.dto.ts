import { Field } from '../../common/validation/index.js';
import { type Passkey, type Transport, TRANSPORTS } from './passkey.entities.js';

export class PasskeyDescriptorDto {
  @Field.text()
  id: string;

  @Field.choice(['public-key'])
  type: 'public-key';

  @Field.choices(TRANSPORTS)
  transports: Transport[];
}

export function toDescriptor({ credentialId, transports }: Passkey): PasskeyDescriptorDto {
  return { id: credentialId, type: 'public-key', transports };
}

export class PasskeyPartyDto {
  @Field.text()
  id: string;

  @Field.text()
  name: string;
}

export class PasskeyOwnerDto extends PasskeyPartyDto {
  @Field.text()
  displayName: string;
}

export class PasskeyAlgorithmDto {
  @Field.choice(['public-key'])
  type: 'public-key';

  @Field.integer({ example: -7 })
  alg: number;
}

export class AuthenticatorSelectionDto {
  @Field.choice(['required'])
  residentKey: 'required';

  @Field.flag()
  requireResidentKey: boolean;

  @Field.choice(['preferred'])
  userVerification: 'preferred';
}

class ChallengeDto {
  @Field.text({ description: 'It lasts 5 minutes and works once.' })
  challenge: string;

  @Field.integer({ example: 300_000, description: 'In milliseconds.' })
  timeout: number;
}

/** WebAuthn's `PublicKeyCredentialCreationOptionsJSON`. */
export class PasskeyCreationOptionsDto extends ChallengeDto {
  @Field.object(PasskeyPartyDto)
  rp: PasskeyPartyDto;

  @Field.object(PasskeyOwnerDto)
  user: PasskeyOwnerDto;

  @Field.list(PasskeyAlgorithmDto)
  pubKeyCredParams: PasskeyAlgorithmDto[];

  @Field.list(PasskeyDescriptorDto)
  excludeCredentials: PasskeyDescriptorDto[];

  @Field.object(AuthenticatorSelectionDto)
  authenticatorSelection: AuthenticatorSelectionDto;

  @Field.choice(['none'])
  attestation: 'none';
}

/** WebAuthn's `PublicKeyCredentialRequestOptionsJSON`. */
export class PasskeyRequestOptionsDto extends ChallengeDto {
  @Field.text()
  rpId: string;

  @Field.list(PasskeyDescriptorDto, { description: 'Empty for a sign-in with a passkey alone.' })
  allowCredentials: PasskeyDescriptorDto[];

  @Field.choice(['preferred', 'discouraged'])
  userVerification: 'preferred' | 'discouraged';
}
