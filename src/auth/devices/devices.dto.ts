import { Field } from '../../common/validation/index.js';
import { ClientRecordDto } from '../security-log/security-log.dto.js';
import type { Device } from './device.entity.js';

/** What a client says about its device when it signs in. */
export class DeviceClaimsDto {
  @Field.text({
    optional: true,
    nullable: true,
    description: 'From an earlier sign-in with `trustDevice`. It skips the second factor.',
  })
  deviceToken?: string | null;

  @Field.text({
    optional: true,
    nullable: true,
    description: 'Tells your devices apart. By default it is made from the user agent.',
  })
  deviceFingerprint?: string | null;
}

export class DeviceDto extends ClientRecordDto {
  @Field.text()
  fingerprint: string;

  @Field.moment({ nullable: true, description: 'Until when it skips the second factor.' })
  trustedUntil: Date | null;

  @Field.moment()
  lastSeenAt: Date;
}

export function toDeviceDto({
  id,
  fingerprint,
  ip,
  userAgent,
  trustedUntil,
  createdAt,
  lastSeenAt,
}: Device): DeviceDto {
  return {
    id,
    fingerprint,
    ip,
    userAgent,
    trustedUntil: trustedUntil && trustedUntil > new Date() ? trustedUntil : null,
    createdAt,
    lastSeenAt,
  };
}
