import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '../../common/database/index.js';
import { NotFoundError } from '../../common/errors/index.js';
import { SecondFactors } from '../mfa/second-factors.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import type { TokensDto } from '../sessions/sessions.dto.js';
import type { SignInResultDto } from '../sign-in/sign-in.dto.js';
import { SignInService } from '../sign-in/sign-in.service.js';
import { User } from '../users/user.entity.js';
import { Ceremonies, type Proof } from './ceremonies.js';
import { CHALLENGE_MS, Challenges } from './challenges.js';
import { type PasskeyRequestOptionsDto, toDescriptor } from './options.dto.js';
import { PasskeyRefusal } from './passkey-refusal.js';
import { PasskeySites } from './passkey-sites.js';
import { Passkey } from './passkey.entities.js';
import type { PasskeySignInDto, PasskeyVerificationDto } from './passkeys.dto.js';

const PROVIDER = 'passkey';

/** A signature cannot be guessed, so a refusal counts towards no lockout, and a locked address can still get in. */
@Injectable()
export class PasskeySignInService {
  constructor(
    private readonly db: Database,
    private readonly sites: PasskeySites,
    private readonly challenges: Challenges,
    private readonly ceremonies: Ceremonies,
    private readonly factors: SecondFactors,
    private readonly signIns: SignInService,
    private readonly log: SecurityLog,
  ) {}

  /** @throws BusinessError, UnauthorizedError, NotFoundError */
  async requestOptions(mfaToken: string | undefined, origin: string | undefined): Promise<PasskeyRequestOptionsDto> {
    const site = { rpId: this.sites.domainFor(origin), timeout: CHALLENGE_MS };
    if (!mfaToken)
      return {
        ...site,
        challenge: this.challenges.issue('sign-in'),
        allowCredentials: [],
        userVerification: 'preferred',
      };
    const { user, passkeyId } = await this.signIns.pendingSignIn(mfaToken);
    const passkeys = (await this.factors.passkeysOf(this.db, user.id, passkeyId)).filter(
      ({ domain }) => domain === site.rpId,
    );
    if (passkeys.length === 0) throw new NotFoundError(`A passkey for ${site.rpId}`);
    return {
      ...site,
      challenge: this.challenges.issue(`second step of ${mfaToken}`),
      allowCredentials: passkeys.map(toDescriptor),
      userVerification: 'discouraged',
    };
  }

  /** @throws PasskeyRefusal, EmailNotVerifiedError, InvalidCredentialsError */
  async signIn({ credential, ...device }: PasskeySignInDto): Promise<SignInResultDto> {
    const passkey = await this.db.manager.findOneBy(Passkey, { credentialId: credential.id });
    const user = passkey && (await this.db.manager.findOneBy(User, { id: passkey.userId }));
    return this.loggingRefusal(user, async () => {
      if (!passkey || !user) throw new PasskeyRefusal('unknown_passkey');
      const proof = await this.ceremonies.verifyUse('sign-in', passkey, credential);
      if (!user.active) throw new PasskeyRefusal('account_disabled');
      return this.signIns.afterFirstFactor(user, PROVIDER, device, {
        passkeyId: passkey.id,
        isBothFactors: proof.isUserVerified,
        use: (tx) => this.use(tx, passkey.id, proof, 'first'),
      });
    });
  }

  /** @throws PasskeyRefusal, UnauthorizedError, InvalidCredentialsError */
  async verify({ mfaToken, credential, trustDevice }: PasskeyVerificationDto): Promise<TokensDto> {
    const { user, passkeyId } = await this.signIns.pendingSignIn(mfaToken);
    const passkey = await this.db.manager.findOneBy(Passkey, { credentialId: credential.id });
    return this.loggingRefusal(user, async () => {
      if (!passkey) throw new PasskeyRefusal('unknown_passkey');
      if (passkey.userId !== user.id) throw new PasskeyRefusal('another_account');
      if (passkey.id === passkeyId) throw new PasskeyRefusal('same_passkey');
      const proof = await this.ceremonies.verifyUse(`second step of ${mfaToken}`, passkey, credential);
      return this.signIns.afterSecondFactor(user, { mfaToken, trustDevice, secondFactor: PROVIDER }, (tx) =>
        this.use(tx, passkey.id, proof, 'second'),
      );
    });
  }

  /** Runs under the user's lock, and reads the passkey again, since a claim or a reset may have removed it by now. */
  private async use(
    tx: Transaction,
    id: string,
    { challenge, signCount }: Proof,
    step: 'first' | 'second',
  ): Promise<void> {
    const passkey = await tx.manager.findOne(Passkey, { where: { id }, lock: { mode: 'for_no_key_update' } });
    if (!passkey) throw new PasskeyRefusal('unknown_passkey');
    if (passkey.secondFactorOnly && step === 'first') throw new PasskeyRefusal('password_was_reset');
    await this.challenges.spend(tx, challenge);
    if (passkey.signCount > 0 && signCount <= passkey.signCount) throw new PasskeyRefusal('sign_count');
    await tx.manager.update(Passkey, { id }, { signCount, secondFactorOnly: false, lastUsedAt: new Date() });
  }

  private async loggingRefusal<Result>(user: User | null, attempt: () => Promise<Result>): Promise<Result> {
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof PasskeyRefusal) {
        const facts = { ...(user && about(user)), provider: PROVIDER, details: { reason: error.reason } };
        await this.log.record(this.db, 'sign_in_failed', facts);
      }
      throw error;
    }
  }
}
