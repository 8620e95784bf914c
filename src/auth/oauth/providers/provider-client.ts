import type { Configuration } from 'openid-client';
import { causesOf, type SetUpFaults } from '../../../common/observability/index.js';
import {
  answerIn,
  CallFailure,
  failureKindOf,
  type OutsideService,
  type OutsideServices,
} from '../../../common/resilience/index.js';
import type { Profile } from './profile.js';
import type { Library, Provider, ProviderName } from './provider.js';
import { TIMEOUT_MS } from './transport.js';

/** What ties a provider's answer to the browser that asked for it. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

/** Anyone can send a bad code to the callback, so only an outage may count against the breaker. */
function verdictOn(error: unknown): CallFailure {
  const reasons: string[] = [];
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof CallFailure) return cause;
    // A parser's message quotes its input.
    if (!(cause instanceof SyntaxError)) reasons.push(cause.message);
    if ('error' in cause && typeof cause.error === 'string') reasons.push(cause.error.slice(0, 64));
  }
  // The library's errors are not kept as the cause, because they hold the provider's answer with its tokens.
  return new CallFailure('refused', `The provider did not confirm the sign-in: ${reasons.join(': ')}`);
}

/** A visitor can bring about the provider's other refusals, with a code that was issued to someone else. */
function isClientRefused(error: unknown): boolean {
  return /^(invalid_client|incorrect_client_credentials)\b/.test(answerIn(error)?.code ?? '');
}

/** No visitor has a say in discovery, so a provider that refuses it has been set up wrongly. */
function verdictOnDiscovery(error: unknown): unknown {
  const failure = causesOf(error).find((cause) => cause instanceof CallFailure);
  return failure?.kind === 'refused'
    ? new CallFailure('broken', 'The provider refused discovery.', { cause: failure })
    : error;
}

/** The authorization code flow with one provider. */
export class ProviderClient {
  readonly name: ProviderName;
  private readonly service: OutsideService;
  private configuration?: Configuration;

  constructor(
    private readonly provider: Provider,
    readonly callbackUrl: string,
    private readonly faults: SetUpFaults,
    services: OutsideServices,
  ) {
    this.name = provider.name;
    // A code works once, so a second attempt could only fail.
    this.service = services.define({ name: provider.name, timeoutMs: TIMEOUT_MS, attempts: 1 });
  }

  /** @throws ExternalServiceError */
  async authorizationUrl({ state, nonce, verifier }: Checks): Promise<string> {
    const [library, configuration] = await this.load();
    return library.buildAuthorizationUrl(configuration, {
      redirect_uri: this.callbackUrl,
      scope: this.provider.scope,
      state,
      code_challenge: await library.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      ...(this.provider.isOpenId && { nonce }),
    }).href;
  }

  /** @throws ExternalServiceError */
  async identify(answer: URLSearchParams, { state, nonce, verifier }: Checks): Promise<Profile> {
    const [library, configuration] = await this.load();
    const url = new URL(`${this.callbackUrl}?${answer.toString()}`);
    // The callback's path already says who answers, and `iss` cannot match an issuer that stands for many tenants.
    if (!configuration.serverMetadata().authorization_response_iss_parameter_supported) url.searchParams.delete('iss');
    const exchange = this.service.call('exchange code', async (signal) => {
      try {
        const grant = await library.authorizationCodeGrant(configuration, url, {
          expectedState: state,
          pkceCodeVerifier: verifier,
          ...(this.provider.isOpenId && { expectedNonce: nonce, idTokenExpected: true }),
        });
        return await this.provider.readProfile(grant, signal, async () => {
          const subject = grant.claims()?.sub;
          if (!subject || !configuration.serverMetadata().userinfo_endpoint) return undefined;
          return library.fetchUserInfo(configuration, grant.access_token, subject);
        });
      } catch (error) {
        throw verdictOn(error);
      }
    });
    return this.faults.watch(this.name, exchange, isClientRefused);
  }

  private async load(): Promise<[Library, Configuration]> {
    const library = await import('openid-client');
    this.configuration ??= await this.discover(library);
    return [library, this.configuration];
  }

  private discover(library: Library): Promise<Configuration> {
    const discovery = this.service.call('discover', async () => {
      try {
        return await this.provider.configure(library);
      } catch (error) {
        throw verdictOnDiscovery(error);
      }
    });
    return this.faults.watch(this.name, discovery, (error) => failureKindOf(error) === 'broken');
  }
}
