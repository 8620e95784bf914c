import { Field } from '../../common/validation/index.js';
import { DeviceDto } from '../devices/devices.dto.js';
import { FactorDto } from '../mfa/mfa.dto.js';
import { IdentityDto } from '../oauth/links/identity-links.dto.js';
import { PasskeyDto } from '../passkeys/passkeys.dto.js';
import { SecurityEventDto } from '../security-log/security-log.dto.js';
import { SessionDto } from '../sessions/sessions.dto.js';
import { UserDto } from '../users/users.dto.js';

export const MAX_EXPORTED_EVENTS = 10_000;

export class AccountDataDto {
  @Field.object(UserDto)
  user: UserDto;

  @Field.list(SessionDto)
  sessions: SessionDto[];

  @Field.list(DeviceDto)
  devices: DeviceDto[];

  @Field.list(FactorDto)
  factors: FactorDto[];

  @Field.list(PasskeyDto)
  passkeys: PasskeyDto[];

  @Field.list(IdentityDto)
  identities: IdentityDto[];

  @Field.list(SecurityEventDto, { description: `The newest ${MAX_EXPORTED_EVENTS}, newest first.` })
  securityEvents: SecurityEventDto[];

  @Field.integer({ example: 0, description: 'How many older ones an admin can read in the security log.' })
  securityEventsLeftOut: number;
}
