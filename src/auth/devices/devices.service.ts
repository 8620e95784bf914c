import { Injectable } from '@nestjs/common';
import { MoreThan } from 'typeorm';
import { Database, onlyRow, sql, type Transaction } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { DAY_MS } from '../../common/jobs/index.js';
import { type Client, currentClient } from '../../common/observability/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { AuthMail } from '../mail/auth-mail.js';
import { hashToken, randomToken } from '../tokens/secrets.js';
import type { User } from '../users/user.entity.js';
import { Device } from './device.entity.js';
import { type DeviceDto, toDeviceDto } from './devices.dto.js';

const TRUST_DAYS = 30;
const MAX_DEVICES = 100;

const SEE_DEVICE = sql<Client & { userId: string; fingerprint: string }, { id: string; isNew: boolean }>(`
  WITH forgotten AS (
    DELETE FROM devices WHERE id IN (SELECT id FROM devices WHERE user_id = $userId AND fingerprint <> $fingerprint
      ORDER BY last_seen_at DESC OFFSET ${MAX_DEVICES - 1})
  )
  INSERT INTO devices (user_id, fingerprint, ip, user_agent) VALUES ($userId, $fingerprint, $ip, $userAgent)
  ON CONFLICT (user_id, fingerprint) DO UPDATE SET ip = $ip, user_agent = $userAgent, last_seen_at = now()
  RETURNING id, xmax = 0 AS is_new`);

@Injectable()
export class DevicesService {
  constructor(
    private readonly db: Database,
    private readonly mail: AuthMail,
  ) {}

  async list(caller: Caller, query: NewestFirstQuery): Promise<Page<DeviceDto>> {
    return (await pageOf(this.db.manager.createQueryBuilder(Device, 'device').where({ userId: caller.id }), query)).map(
      toDeviceDto,
    );
  }

  /** @throws NotFoundError */
  async forget(caller: Caller, id: string): Promise<void> {
    if (!(await this.db.manager.delete(Device, { id, userId: caller.id })).affected)
      throw new NotFoundError('The device');
  }

  /**
   * Records the device of a completed sign-in, and tells the user if it is new.
   *
   * @returns its id
   */
  async see(tx: Transaction, user: User, claimed: string | null | undefined): Promise<string> {
    const client = currentClient();
    const fingerprint = claimed ?? hashToken(client.userAgent ?? '');
    const { id, isNew } = onlyRow(await tx.query(SEE_DEVICE, { ...client, userId: user.id, fingerprint }));
    if (isNew) await this.mail.sendNewDevice(tx, user, client);
    return id;
  }

  /** @returns the token that proves it */
  async trust(tx: Transaction, id: string): Promise<string> {
    const token = randomToken();
    await tx.manager.update(
      Device,
      { id },
      { trustHash: hashToken(token), trustedUntil: new Date(Date.now() + TRUST_DAYS * DAY_MS) },
    );
    return token;
  }

  async isTrusted(userId: string, token: string | null | undefined): Promise<boolean> {
    return token
      ? this.db.manager.existsBy(Device, { userId, trustHash: hashToken(token), trustedUntil: MoreThan(new Date()) })
      : false;
  }

  async distrustAll(tx: Transaction, userId: string): Promise<void> {
    await tx.manager.update(Device, { userId }, { trustHash: null, trustedUntil: null });
  }
}
