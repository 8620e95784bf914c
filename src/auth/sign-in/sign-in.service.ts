import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '../../common/database/index.js';
import { UnauthorizedError } from '../../common/errors/index.js';
import { EmailNotVerifiedError, InvalidCredentialsError } from '../auth.errors.js';
import type { DeviceClaimsDto } from '../devices/devices.dto.js';
import { DevicesService } from '../devices/devices.service.js';
import { Lockout } from '../lockout/lockout.js';
import { WrongSecretError } from '../lockout/wrong-secret.error.js';
import { AuthMail } from '../mail/auth-mail.js';
import { SecondFactors } from '../mfa/second-factors.js';
import { PasswordHasher } from '../passwords/password-hasher.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import type { TokensDto } from '../sessions/sessions.dto.js';
import { SessionsService } from '../sessions/sessions.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { User } from '../users/user.entity.js';
import type { MfaChallengeDto, MfaVerificationDto, SignInDto, SignInResultDto } from './sign-in.dto.js';

const MFA_TOKEN_SECONDS = 300;

interface Completion {
  provider: string;
  deviceFingerprint?: string | null;
  trustDevice?: boolean;
  /** For the security log, where it was not a code. */
  secondFactor?: string;
}

type SecondStep = Pick<Completion, 'trustDevice' | 'secondFactor'> & { mfaToken: string };

/** A passkey as the first factor, whose signature has been verified. */
interface PasskeyStep {
  passkeyId: string;
  /** The authenticator asked for a PIN or a fingerprint. */
  isBothFactors: boolean;
  /** Runs under the user's lock, and throws to refuse. */
  use: (tx: Transaction) => Promise<void>;
}

function signInAgain(): UnauthorizedError {
  return new UnauthorizedError('The mfaToken has expired or has been used. Sign in again.');
}

@Injectable()
export class SignInService {
  constructor(
    private readonly db: Database,
    private readonly hasher: PasswordHasher,
    private readonly lockout: Lockout,
    private readonly factors: SecondFactors,
    private readonly devices: DevicesService,
    private readonly tokens: OneTimeTokens,
    private readonly sessions: SessionsService,
    private readonly mail: AuthMail,
    private readonly log: SecurityLog,
  ) {}

  /**
   * @param user is null for an unknown address, whose password takes as long to refuse as any other
   * @throws WrongSecretError, InvalidCredentialsError, EmailNotVerifiedError
   */
  async signIn(user: User | null, { password, ...device }: SignInDto): Promise<SignInResultDto> {
    const matches = await this.hasher.matches(password, user?.passwordHash);
    if (!matches || !user?.active) throw new WrongSecretError('password');
    return this.afterFirstFactor(user, 'password', device);
  }

  /** @throws EmailNotVerifiedError, InvalidCredentialsError */
  async afterFirstFactor(
    user: User,
    provider: string,
    { deviceToken, deviceFingerprint }: DeviceClaimsDto,
    passkey?: PasskeyStep,
  ): Promise<SignInResultDto> {
    if (this.mail.requiresVerification && !user.emailVerified) throw new EmailNotVerifiedError();
    const isEnough =
      passkey?.isBothFactors || (user.mfaEnabled && (await this.devices.isTrusted(user.id, deviceToken)));
    return this.db.transaction(async (tx) => {
      const current = await this.lockUnchanged(tx, user);
      await passkey?.use(tx);
      if (isEnough || !current.mfaEnabled) return this.complete(tx, current, { provider, deviceFingerprint });
      const pending = { provider, deviceFingerprint, passkeyId: passkey?.passkeyId };
      return {
        mfaRequired: true,
        mfaToken: await this.tokens.issue(tx, 'mfa', user.id, MFA_TOKEN_SECONDS, pending),
        factors: await this.factors.verifiedOf(tx, user.id),
        ...((await this.factors.passkeysOf(tx, user.id, pending.passkeyId)).length > 0 && { passkey: true }),
      };
    });
  }

  /** @throws UnauthorizedError, NotFoundError, RateLimitedError, ExternalServiceError */
  async challenge({ mfaToken, factorId }: MfaChallengeDto): Promise<void> {
    await this.factors.challenge((await this.pendingSignIn(mfaToken)).user.id, factorId);
  }

  /** @throws WrongSecretError, UnauthorizedError, InvalidCredentialsError */
  verifyCode(user: User, { mfaToken, factorId, code, trustDevice }: MfaVerificationDto): Promise<TokensDto> {
    return this.afterSecondFactor(user, { mfaToken, trustDevice }, async (tx) => {
      if (!(await this.factors.useCode(tx, user.id, code, factorId))) throw new WrongSecretError('code');
    });
  }

  /**
   * @param useFactor runs under the user's lock, and throws to refuse
   * @throws UnauthorizedError, InvalidCredentialsError
   */
  afterSecondFactor(
    user: User,
    { mfaToken, ...step }: SecondStep,
    useFactor: (tx: Transaction) => Promise<void>,
  ): Promise<TokensDto> {
    return this.db.transaction(async (tx) => {
      const current = await this.lockUnchanged(tx, user);
      await useFactor(tx);
      const pending = await this.tokens.consume(tx, ['mfa'], mfaToken);
      if (!pending) throw signInAgain();
      const { provider, deviceFingerprint } = pending.data;
      return this.complete(tx, current, { ...step, provider: provider ?? 'password', deviceFingerprint });
    });
  }

  /**
   * @returns who awaits a second step, and the passkey that was the first, if one was
   * @throws UnauthorizedError
   */
  async pendingSignIn(mfaToken: string): Promise<{ user: User; passkeyId?: string | null }> {
    const pending = await this.tokens.peek(['mfa'], mfaToken);
    const user = pending && (await this.db.manager.findOneBy(User, { id: pending.userId, active: true }));
    if (!user) throw signInAgain();
    return { user, passkeyId: pending.data.passkeyId };
  }

  /** A reset, a claim or a disabling that committed while a factor was being checked must not be outlived by its session. */
  private async lockUnchanged(tx: Transaction, user: User): Promise<User> {
    const current = await tx.manager.findOne(User, {
      where: { id: user.id, active: true },
      lock: { mode: 'pessimistic_read' },
    });
    if (current?.passwordHash !== user.passwordHash || current.emailVerified !== user.emailVerified)
      throw new InvalidCredentialsError();
    return current;
  }

  private async complete(
    tx: Transaction,
    user: User,
    { provider, deviceFingerprint, trustDevice, secondFactor }: Completion,
  ): Promise<TokensDto> {
    await this.lockout.clear(tx, user.email);
    const deviceId = await this.devices.see(tx, user, deviceFingerprint);
    await this.log.record(tx, 'sign_in', { ...about(user), provider, details: secondFactor ? { secondFactor } : {} });
    const tokens = await this.sessions.start(tx, user, provider);
    return trustDevice ? { ...tokens, deviceToken: await this.devices.trust(tx, deviceId) } : tokens;
  }
}
