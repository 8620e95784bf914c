import { randomBytes, randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { LessThan, MoreThan, Not } from 'typeorm';
import { Keyring } from '../../common/config/index.js';
import { Database, type Queryable, type Transaction } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import { checkAllowance, SharedRateLimits } from '../../common/rate-limits/index.js';
import { Passkey } from '../passkeys/passkey.entities.js';
import { hashToken } from '../tokens/secrets.js';
import type { FactorDto } from './mfa.dto.js';
import { MfaFactor, RecoveryCode } from './mfa.entities.js';
import { SmsSender } from './sms-sender.js';
import { matchingStep } from './totp.js';

const PURPOSE = 'mfa secret';
const SMS_CODE_MINUTES = 5;
const SMS_PER_HOUR = 10;
const RECOVERY_CODE_COUNT = 10;

/** People copy codes with the spaces and hyphens that make them readable. */
function plain(code: string): string {
  return code.replace(/[\s-]/g, '').toLowerCase();
}

/** Makes, sends and checks codes. Each is used up by one conditional write, so of two that race, one works. */
@Injectable()
export class SecondFactors {
  constructor(
    private readonly db: Database,
    private readonly keyring: Keyring,
    private readonly limits: SharedRateLimits,
    private readonly sms: SmsSender,
  ) {}

  seal(secret: string): string {
    return this.keyring.encrypt(PURPOSE, secret);
  }

  toDto(factor: MfaFactor): FactorDto {
    const { id, type, friendlyName, verified, createdAt } = factor;
    return {
      id,
      type,
      friendlyName,
      phone: type === 'sms' ? `…${this.secretOf(factor)?.slice(-4) ?? ''}` : null,
      verified,
      createdAt,
    };
  }

  async verifiedOf(db: Queryable, userId: string): Promise<FactorDto[]> {
    return (await db.manager.find(MfaFactor, { where: { userId, verified: true }, order: { id: 'ASC' } })).map(
      (factor) => this.toDto(factor),
    );
  }

  /** The passkeys that can be a second factor, which the one that was the first cannot. */
  passkeysOf(db: Queryable, userId: string, firstId: string | null | undefined): Promise<Passkey[]> {
    return db.manager.findBy(Passkey, { userId, ...(firstId && { id: Not(firstId) }) });
  }

  /** @throws NotFoundError, RateLimitedError, ExternalServiceError */
  async challenge(userId: string, id: string | undefined): Promise<void> {
    const factor = await this.db.manager.findOne(MfaFactor, {
      where: { userId, type: 'sms', verified: true, ...(id && { id }) },
      order: { id: 'ASC' },
    });
    if (!factor) throw new NotFoundError('An SMS factor', 'factorId');
    await this.sendSmsCode(factor);
  }

  /** @throws RateLimitedError, ExternalServiceError */
  async sendSmsCode(factor: MfaFactor): Promise<void> {
    checkAllowance(
      await this.limits.count(`sms for ${factor.userId}`, SMS_PER_HOUR, 3600),
      `At most ${SMS_PER_HOUR} SMS codes are sent in an hour.`,
    );
    const code = String(randomInt(1_000_000)).padStart(6, '0');
    const smsCodeExpiresAt = new Date(Date.now() + SMS_CODE_MINUTES * 60_000);
    await this.db.manager.update(
      MfaFactor,
      { id: factor.id },
      { smsCodeHash: this.hashSmsCode(factor, code), smsCodeExpiresAt },
    );
    await this.sms.send(
      this.secretOf(factor) ?? '',
      `${code} is your Smart Shelf code. It works for ${SMS_CODE_MINUTES} minutes.`,
    );
  }

  /** Tries the code on the user's verified factors, and as a recovery code. */
  async useCode(tx: Transaction, userId: string, code: string, id: string | undefined): Promise<boolean> {
    for (const factor of await tx.manager.findBy(MfaFactor, { userId, verified: true, ...(id && { id }) })) {
      if (await this.useCodeOf(tx, factor, code)) return true;
    }
    return Boolean((await tx.manager.delete(RecoveryCode, { userId, hash: hashToken(plain(code)) })).affected);
  }

  async useCodeOf({ manager }: Transaction, factor: MfaFactor, code: string): Promise<boolean> {
    const { id } = factor;
    if (factor.type === 'sms') {
      const sent = { id, smsCodeHash: this.hashSmsCode(factor, plain(code)), smsCodeExpiresAt: MoreThan(new Date()) };
      return Boolean((await manager.update(MfaFactor, sent, { smsCodeHash: null })).affected);
    }
    const secret = this.secretOf(factor);
    const step = secret && matchingStep(secret, plain(code));
    return Boolean(
      step && (await manager.update(MfaFactor, { id, lastStep: LessThan(step) }, { lastStep: step })).affected,
    );
  }

  /** They are hashed without the application secret, so they still work if that is ever lost. */
  async replaceRecoveryCodes(tx: Transaction, userId: string): Promise<string[]> {
    const codes = Array.from({ length: RECOVERY_CODE_COUNT }, () => randomBytes(10).toString('hex'));
    await tx.manager.delete(RecoveryCode, { userId });
    await tx.manager.insert(
      RecoveryCode,
      codes.map((code) => ({ userId, hash: hashToken(code) })),
    );
    return codes.map((code) => code.replace(/.{5}(?!$)/g, '$&-'));
  }

  /** @returns new codes, or none if the user still has some */
  async ensureRecoveryCodes(tx: Transaction, userId: string): Promise<string[]> {
    return (await tx.manager.existsBy(RecoveryCode, { userId })) ? [] : this.replaceRecoveryCodes(tx, userId);
  }

  private secretOf(factor: MfaFactor): string | undefined {
    return this.keyring.decrypt(PURPOSE, factor.sealedSecret);
  }

  private hashSmsCode(factor: MfaFactor, code: string): string {
    return this.keyring.sign('sms code', `${factor.id}:${code}`);
  }
}
