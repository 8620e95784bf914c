import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Database } from '../../common/database/index.js';
import { ExternalServiceError, UnauthorizedError } from '../../common/errors/index.js';
import { answerIn, quoteAnswer } from '../../common/resilience/index.js';
import { SecurityLog } from '../security-log/security-log.js';
import type { SignInResultDto } from '../sign-in/sign-in.dto.js';
import { SignInService } from '../sign-in/sign-in.service.js';
import { VerificationService } from '../sign-up/verification.service.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { randomToken } from '../tokens/secrets.js';
import { AccountClaims } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import type { Flow } from './flow-cookie.js';
import { Identities, SignInRefusal } from './identities.js';
import type { OAuthExchangeDto, OAuthStartQuery } from './oauth.dto.js';
import type { ProviderClient } from './providers/provider-client.js';
import { ReturnUrls } from './return-urls.js';

const CODE_SECONDS = 60;

@Injectable()
export class OAuthService {
  constructor(
    private readonly db: Database,
    private readonly urls: ReturnUrls,
    private readonly identities: Identities,
    private readonly tokens: OneTimeTokens,
    private readonly signIns: SignInService,
    private readonly verification: VerificationService,
    private readonly claims: AccountClaims,
    private readonly log: SecurityLog,
    private readonly logger: PinoLogger,
  ) {}

  /** @throws ValidationError */
  async start(client: ProviderClient, query: OAuthStartQuery): Promise<{ url: string; flow?: Flow }> {
    const next = this.urls.resolve(query.next);
    const flow = {
      next,
      codeChallenge: query.code_challenge,
      state: randomToken(),
      nonce: randomToken(),
      verifier: randomToken(),
    };
    try {
      return { url: await client.authorizationUrl(flow), flow };
    } catch (error) {
      await this.report(client, error);
      return { url: this.urls.failure(next) };
    }
  }

  /** Gives the URL to which the browser goes next, whatever happens. */
  async finish(client: ProviderClient, flow: Flow | undefined, answer: URLSearchParams): Promise<string> {
    try {
      if (flow?.state !== answer.get('state')) throw new SignInRefusal('state_mismatch');
      const profile = await client.identify(answer, flow);
      const code = await this.db.transaction(async (tx) => {
        const user = await this.identities.accountOf(tx, client.name, profile);
        return this.tokens.issue(tx, 'oauth', user.id, CODE_SECONDS, {
          provider: client.name,
          codeChallenge: flow.codeChallenge,
        });
      });
      return this.urls.success(flow.next, code);
    } catch (error) {
      await this.report(client, error);
      return this.urls.failure(flow?.next);
    }
  }

  /** @throws UnauthorizedError, EmailNotVerifiedError, InvalidLinkError */
  exchange({ code, codeVerifier, verificationToken, ...device }: OAuthExchangeDto): Promise<SignInResultDto> {
    // One transaction under the user's lock, so that no session slips past a claim of the account.
    return this.db.enclose(async (tx) => {
      const pending = await this.tokens.peek(['oauth'], code, tx);
      // A verifier without a challenge fails too: that code was made for someone else's sign-in.
      const challenge = codeVerifier ? hash('sha256', codeVerifier, 'base64url') : undefined;
      const user =
        pending && (pending.data.codeChallenge ?? undefined) === challenge
          ? await tx.manager.findOne(User, {
              where: { id: pending.userId, active: true },
              lock: { mode: 'for_no_key_update' },
            })
          : undefined;
      const provider = user && (await this.tokens.consume(tx, ['oauth'], code))?.data.provider;
      if (!user || !provider) {
        throw new UnauthorizedError('The code has expired, has been used or does not fit codeVerifier. Sign in again.');
      }
      const entering = verificationToken ? await this.verification.verifyFromInside(tx, user, verificationToken) : user;
      return this.signIns.afterFirstFactor(entering, provider, device);
    });
  }

  private async report({ name: provider }: ProviderClient, error: unknown): Promise<void> {
    const refusal = error instanceof SignInRefusal ? error : undefined;
    const reason = refusal?.reason ?? (error instanceof ExternalServiceError ? 'provider_error' : 'internal_error');
    const attempts = error instanceof Error && error.cause instanceof AggregateError ? error.cause.errors : [];
    const facts = { provider, reason, error: refusal ? undefined : ((attempts[0] as unknown) ?? error) };
    this.logger[reason === 'internal_error' ? 'error' : 'warn'](facts, 'A social sign-in failed');
    const answer = answerIn(error);
    const details = { reason, ...(answer && { providerAnswer: quoteAnswer(answer) }) };
    await this.db
      .transaction(async (tx) => {
        if (refusal?.reason === 'email_taken' && refusal.facts.userId)
          await this.claims.dispute(tx, refusal.facts.userId);
        await this.log.record(tx, 'sign_in_failed', { ...refusal?.facts, provider, details });
      })
      .catch((cause: unknown) => this.logger.error({ error: cause }, 'A failed sign-in could not be recorded'));
  }
}
