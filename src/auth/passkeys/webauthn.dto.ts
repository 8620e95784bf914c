import { IsArray, IsObject } from 'class-validator';
import { Field, type FieldOptions } from '../../common/validation/index.js';

/** A credential's id has at most 1,023 bytes. */
const MAX_ID_LENGTH = 1364;

function Bytes(max: number, options: FieldOptions = {}): PropertyDecorator {
  return Field.text({
    max,
    pattern: { regex: /^[\w-]+$/, meaning: 'base64url without padding' },
    example: 'AAAA',
    ...options,
  });
}

/** WebAuthn's JSON form of a credential, which is what `PublicKeyCredential.toJSON()` gives. */
class CredentialDto {
  @Bytes(MAX_ID_LENGTH)
  id: string;

  @Bytes(MAX_ID_LENGTH)
  rawId: string;

  @Field.choice(['public-key'])
  type: 'public-key';

  @Field.text({ optional: true, nullable: true, description: 'Not used.' })
  authenticatorAttachment?: string | null;

  @Field.json({ optional: true, description: 'Not used.' })
  @IsObject({ message: '$property must be an object' })
  clientExtensionResults?: object;
}

export class AttestationResponseDto {
  @Bytes(4096)
  clientDataJSON: string;

  @Bytes(16_384)
  attestationObject: string;

  @Field.texts({ optional: true, description: 'Unknown ones are dropped.' })
  @IsArray({ message: '$property must be a list' })
  transports?: string[];

  @Bytes(8192, { optional: true, description: 'Not used.' })
  authenticatorData?: string;

  @Bytes(8192, { optional: true, nullable: true, description: 'Not used.' })
  publicKey?: string | null;

  @Field.integer({ optional: true, min: -65_536, max: 65_535, description: 'Not used.' })
  publicKeyAlgorithm?: number;
}

export class AttestationDto extends CredentialDto {
  @Field.object(AttestationResponseDto)
  response: AttestationResponseDto;
}

export class AssertionResponseDto {
  @Bytes(4096)
  clientDataJSON: string;

  @Bytes(4096)
  authenticatorData: string;

  @Bytes(4096)
  signature: string;

  @Bytes(128, { optional: true, nullable: true })
  userHandle?: string | null;
}

export class AssertionDto extends CredentialDto {
  @Field.object(AssertionResponseDto)
  response: AssertionResponseDto;
}
