import { Injectable } from '@nestjs/common';
import { Database, findRecord, type Transaction } from '../../common/database/index.js';
import { BusinessError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { AuthMail } from '../mail/auth-mail.js';
import { FactorsService } from '../mfa/factors.service.js';
import { SecondFactors } from '../mfa/second-factors.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { User } from '../users/user.entity.js';
import { ALGORITHMS, Ceremonies, userHandleOf } from './ceremonies.js';
import { CHALLENGE_MS, Challenges, type ChallengeUse } from './challenges.js';
import { type PasskeyCreationOptionsDto, toDescriptor } from './options.dto.js';
import { PasskeySites } from './passkey-sites.js';
import { Passkey } from './passkey.entities.js';
import { type CreatePasskeyDto, type NewPasskeyDto, type PasskeyDto, toPasskeyDto } from './passkeys.dto.js';

const MAX_PASSKEYS = 20;

function enrolmentOf({ sessionId }: Caller): ChallengeUse {
  return `enrolment in ${sessionId}`;
}

function checkRoom(count: number): void {
  if (count >= MAX_PASSKEYS) throw new BusinessError(`An account may have ${MAX_PASSKEYS} passkeys. Remove one first.`);
}

/** Enrols, renames and removes passkeys. A claim or an MFA reset removes them with the other factors, in FactorsService. */
@Injectable()
export class PasskeysService {
  constructor(
    private readonly db: Database,
    private readonly sites: PasskeySites,
    private readonly challenges: Challenges,
    private readonly ceremonies: Ceremonies,
    private readonly factors: FactorsService,
    private readonly codes: SecondFactors,
    private readonly sessions: SessionsService,
    private readonly tokens: OneTimeTokens,
    private readonly mail: AuthMail,
    private readonly log: SecurityLog,
  ) {}

  async list(caller: Caller, query: NewestFirstQuery): Promise<Page<PasskeyDto>> {
    const own = this.db.manager.createQueryBuilder(Passkey, 'passkey').where({ userId: caller.id });
    return (await pageOf(own, query)).map(toPasskeyDto);
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<PasskeyDto> {
    return toPasskeyDto(await findRecord(this.db, Passkey, { id, userId: caller.id }, 'The passkey'));
  }

  /** @throws BusinessError */
  async creationOptions(caller: Caller, origin: string | undefined): Promise<PasskeyCreationOptionsDto> {
    const domain = this.sites.domainFor(origin);
    const { id, email, fullName } = await this.db.manager.findOneByOrFail(User, { id: caller.id });
    const passkeys = await this.db.manager.findBy(Passkey, { userId: id });
    checkRoom(passkeys.length);
    return {
      challenge: this.challenges.issue(enrolmentOf(caller)),
      timeout: CHALLENGE_MS,
      rp: { id: domain, name: 'Smart Shelf' },
      user: { id: userHandleOf(id), name: email, displayName: fullName ?? email },
      pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
      excludeCredentials: passkeys.filter((passkey) => passkey.domain === domain).map(toDescriptor),
      authenticatorSelection: { residentKey: 'required', requireResidentKey: true, userVerification: 'preferred' },
      attestation: 'none',
    };
  }

  /** @throws PasskeyRefusal, BusinessError, UnauthorizedError */
  async create(caller: Caller, { name, credential }: CreatePasskeyDto): Promise<NewPasskeyDto> {
    const { challenge, key } = await this.ceremonies.verifyEnrolment(enrolmentOf(caller), credential);
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      await this.challenges.spend(tx, challenge);
      checkRoom(await tx.manager.countBy(Passkey, { userId: user.id }));
      const passkey = await this.insert(tx, { ...key, userId: user.id, name: name ?? 'Passkey' });
      await this.factors.updateStanding(tx, user.id);
      await this.mail.sendPasskeyAdded(tx, user);
      await this.log.record(tx, 'passkey_added', { ...about(user), details: { name: passkey.name } });
      return { ...toPasskeyDto(passkey), recoveryCodes: await this.codes.ensureRecoveryCodes(tx, user.id) };
    });
  }

  /** @throws NotFoundError, UnauthorizedError */
  rename(caller: Caller, id: string, name: string): Promise<PasskeyDto> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      const passkey = await findRecord(tx, Passkey, { id, userId: user.id }, 'The passkey');
      await tx.manager.update(Passkey, { id }, { name });
      await this.log.record(tx, 'passkey_renamed', { ...about(user), details: { from: passkey.name, to: name } });
      return toPasskeyDto({ ...passkey, name });
    });
  }

  /** @throws NotFoundError, UnauthorizedError */
  remove(caller: Caller, id: string): Promise<void> {
    return this.db.transaction(async (tx) => {
      const user = await this.sessions.lockAccountOf(tx, caller);
      const { name } = await findRecord(tx, Passkey, { id, userId: user.id }, 'The passkey');
      await tx.manager.delete(Passkey, { id });
      // A sign-in that waits for its second step may have begun with this passkey.
      await this.tokens.revoke(tx, user.id, 'mfa');
      await this.factors.updateStanding(tx, user.id);
      await this.log.record(tx, 'passkey_removed', { ...about(user), details: { name } });
    });
  }

  /** Anyone can send any credential id, so one that is known never replaces the passkey that has it. */
  private async insert(
    tx: Transaction,
    values: Omit<Passkey, 'id' | 'secondFactorOnly' | 'lastUsedAt' | 'createdAt'>,
  ): Promise<Passkey> {
    const { credentialId } = values;
    await tx.lock(`passkey ${credentialId}`);
    if (await tx.manager.existsBy(Passkey, { credentialId }))
      throw new BusinessError('This passkey is enrolled already.');
    return tx.manager.save(tx.manager.create(Passkey, { ...values, lastUsedAt: null }));
  }
}
