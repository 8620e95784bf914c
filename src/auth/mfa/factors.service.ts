import { Injectable } from '@nestjs/common';
import { Database, findRecord, lockRecord, type Transaction } from '../../common/database/index.js';
import { BusinessError, InvalidStateError, NotFoundError, ValidationError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { checkAllowance, SharedRateLimits } from '../../common/rate-limits/index.js';
import { InvalidCredentialsError } from '../auth.errors.js';
import { DevicesService } from '../devices/devices.service.js';
import { Passkey } from '../passkeys/passkey.entities.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { AccountClaims } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import type { CreateFactorDto, FactorDto, NewFactorDto, RecoveryCodesDto } from './mfa.dto.js';
import { MfaFactor, RecoveryCode } from './mfa.entities.js';
import { SecondFactors } from './second-factors.js';
import { SmsSender } from './sms-sender.js';
import { newTotp } from './totp.js';

const MAX_FACTORS = 10;
const ENROLMENT_TRIES = 10;

/** Enrols and removes second factors. */
@Injectable()
export class FactorsService {
  constructor(
    private readonly db: Database,
    private readonly codes: SecondFactors,
    private readonly sms: SmsSender,
    private readonly limits: SharedRateLimits,
    private readonly sessions: SessionsService,
    private readonly devices: DevicesService,
    private readonly log: SecurityLog,
    claims: AccountClaims,
  ) {
    claims.onClaim((tx, userId) => this.deleteAll(tx, userId));
  }

  async list(caller: Caller, query: NewestFirstQuery): Promise<Page<FactorDto>> {
    const page = await pageOf(
      this.db.manager.createQueryBuilder(MfaFactor, 'factor').where({ userId: caller.id }),
      query,
    );
    return page.map((factor) => this.codes.toDto(factor));
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<FactorDto> {
    return this.codes.toDto(await findRecord(this.db, MfaFactor, { id, userId: caller.id }, 'The factor'));
  }

  /**
   * The factor counts only once it is verified. It replaces an unverified one of its type.
   *
   * @throws ValidationError, BusinessError, RateLimitedError, ExternalServiceError
   */
  async create(caller: Caller, { type, friendlyName = null, phone }: CreateFactorDto): Promise<NewFactorDto> {
    if (type === 'sms' && !this.sms.isConfigured)
      throw new BusinessError('SMS is not set up on this server. Use TOTP.', { field: 'type' });
    if ((type === 'sms') !== Boolean(phone))
      throw new ValidationError({ field: 'phone', message: 'phone is required for SMS, and only for SMS' });
    const { factor, totp } = await this.db.transaction(async (tx) => {
      const { id: userId, email } = await this.sessions.lockAccountOf(tx, caller);
      await tx.manager.delete(MfaFactor, { userId, type, verified: false });
      if ((await tx.manager.countBy(MfaFactor, { userId })) >= MAX_FACTORS)
        throw new BusinessError(`An account may have ${MAX_FACTORS} factors.`);
      const totp = phone ? undefined : newTotp(email);
      const sealedSecret = this.codes.seal(totp?.secret ?? phone ?? '');
      return {
        totp,
        factor: await tx.manager.save(tx.manager.create(MfaFactor, { userId, type, friendlyName, sealedSecret })),
      };
    });
    if (totp)
      return { ...this.codes.toDto(factor), ...totp, qrCode: await (await import('qrcode')).toDataURL(totp.uri) };
    await this.codes.sendSmsCode(factor);
    return { ...this.codes.toDto(factor), secret: null, uri: null, qrCode: null };
  }

  /** @throws NotFoundError, InvalidStateError, InvalidCredentialsError, RateLimitedError */
  async verify(caller: Caller, id: string, code: string): Promise<RecoveryCodesDto> {
    checkAllowance(await this.limits.count(`enrolment of ${caller.id}/${id}`, ENROLMENT_TRIES, 600));
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      const factor = await findRecord(tx, MfaFactor, { id, userId: user.id }, 'The factor');
      if (factor.verified) throw new InvalidStateError('The factor is verified already.');
      if (!(await this.codes.useCodeOf(tx, factor, code)))
        throw new InvalidCredentialsError('The code is wrong.', { field: 'code' });
      await tx.manager.update(MfaFactor, { id }, { verified: true });
      await this.updateStanding(tx, user.id);
      await this.log.record(tx, 'mfa_factor_added', { ...about(user), details: { type: factor.type } });
      return { recoveryCodes: await this.codes.replaceRecoveryCodes(tx, user.id) };
    });
  }

  /** @throws InvalidStateError */
  replaceRecoveryCodes(caller: Caller): Promise<RecoveryCodesDto> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      if (!user.mfaEnabled) throw new InvalidStateError('Verify a factor first.');
      await this.log.record(tx, 'mfa_recovery_codes_replaced', about(user));
      return { recoveryCodes: await this.codes.replaceRecoveryCodes(tx, user.id) };
    });
  }

  /** @throws NotFoundError */
  remove(caller: Caller, id: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      if (!(await tx.manager.delete(MfaFactor, { id, userId: user.id })).affected)
        throw new NotFoundError('The factor');
      await this.updateStanding(tx, user.id);
      await this.log.record(tx, 'mfa_factor_removed', about(user));
    });
  }

  /**
   * For a user who has lost their factors. Their sessions end, since the lost device may hold one.
   *
   * @throws NotFoundError
   */
  reset(userId: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      await this.removeAll(tx, await lockRecord(tx, User, { id: userId, kind: 'person' }, 'The user'));
      await this.sessions.endAll(tx, userId);
    });
  }

  async removeAll(tx: Transaction, user: User): Promise<void> {
    await this.deleteAll(tx, user.id);
    await this.log.record(tx, 'mfa_reset', about(user));
  }

  /** The user is locked first, as in a sign-in, so that none is under way with a factor that goes. */
  private async deleteAll(tx: Transaction, userId: string): Promise<void> {
    await lockRecord(tx, User, { id: userId }, 'The user');
    await tx.manager.delete(Passkey, { userId });
    await tx.manager.delete(MfaFactor, { userId });
    await this.updateStanding(tx, userId);
  }

  /** Recovery codes and trusted devices stand in for a factor or a passkey, so they go with the last one. */
  async updateStanding(tx: Transaction, userId: string): Promise<void> {
    const mfaEnabled =
      (await tx.manager.existsBy(MfaFactor, { userId, verified: true })) ||
      (await tx.manager.existsBy(Passkey, { userId }));
    await tx.manager.update(User, { id: userId }, { mfaEnabled });
    this.sessions.refreshCallers(tx);
    if (mfaEnabled) return;
    await tx.manager.delete(RecoveryCode, { userId });
    await this.devices.distrustAll(tx, userId);
  }
}
