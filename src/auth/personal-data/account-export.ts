import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { Settings } from '../../common/config/index.js';
import type { Queryable } from '../../common/database/index.js';
import { type Caller, hasRole } from '../../common/http/index.js';
import { Device } from '../devices/device.entity.js';
import { toDeviceDto } from '../devices/devices.dto.js';
import { MfaFactor } from '../mfa/mfa.entities.js';
import { SecondFactors } from '../mfa/second-factors.js';
import { Identity } from '../oauth/identity.entity.js';
import { Passkey } from '../passkeys/passkey.entities.js';
import { toPasskeyDto } from '../passkeys/passkeys.dto.js';
import { SecurityEvent } from '../security-log/security-event.entity.js';
import type { SecurityEventDto } from '../security-log/security-log.dto.js';
import { Session } from '../sessions/session.entity.js';
import { User } from '../users/user.entity.js';
import { toUserDto } from '../users/users.dto.js';
import { type AccountDataDto, MAX_EXPORTED_EVENTS } from './account-data.dto.js';

/** Where an admin acted on the account, the IP address and the user agent are the admin's. */
function toEventDto({ seq, ...event }: SecurityEvent): SecurityEventDto {
  const isAnothers = event.actorId !== null && event.actorId !== event.userId;
  return isAnothers ? { ...event, actorId: null, ip: null, userAgent: null } : event;
}

@Injectable()
export class AccountExport {
  constructor(
    private readonly settings: Settings,
    private readonly secondFactors: SecondFactors,
  ) {}

  /**
   * All that is held about a sign-in, but for its secrets. Anyone can be named as a customer, so the account of a member
   * of staff is shown only to its holder and to an admin.
   */
  async of({ manager }: Queryable, caller: Caller, userId: string): Promise<AccountDataDto | null> {
    const user = await manager.findOneBy(User, { id: userId, kind: 'person' });
    if (!user || (user.role !== 'customer' && caller.id !== userId && !hasRole(caller, 'admin'))) return null;
    const own = { where: { userId }, order: { createdAt: 'ASC' } } as const;
    const beforeSignUp = user.emailVerified ? [{ userId: IsNull(), email: user.email }] : [];
    const [events, eventCount] = await manager.findAndCount(SecurityEvent, {
      where: [{ userId }, ...beforeSignUp],
      order: { seq: 'DESC' },
      take: MAX_EXPORTED_EVENTS,
    });
    return {
      user: toUserDto(user, this.settings),
      sessions: (await manager.find(Session, own)).map(({ userId: _owner, ...session }) => ({
        ...session,
        current: session.id === caller.sessionId,
      })),
      devices: (await manager.find(Device, own)).map(toDeviceDto),
      factors: (await manager.find(MfaFactor, own)).map((factor) => this.secondFactors.toDto(factor)),
      passkeys: (await manager.find(Passkey, own)).map(toPasskeyDto),
      identities: (await manager.find(Identity, own)).map(({ provider, createdAt }) => ({ provider, createdAt })),
      securityEvents: events.map(toEventDto),
      securityEventsLeftOut: eventCount - events.length,
    };
  }
}
