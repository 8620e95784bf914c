import { AuthenticationError, SmartShelfError } from './errors.js';
import { RefreshKeys } from './refresh-keys.js';
import { type Guest, memoryStorage, type Tokens, type TokenStorage } from './token-storage.js';
import { type Call, readData, type Transport } from './transport.js';
import type { Schemas } from './types.js';

type User = Schemas['UserDto'];
type SignInResult = Schemas['SignInResultDto'];

/** A guest is no user, and so is `signed-out`. */
export type AuthState =
  | { status: 'loading' | 'signed-out'; user?: undefined; guest?: Guest }
  | { status: 'signed-in'; user: User; guest?: undefined }
  /** The server could not say whether the stored session still holds. */
  | { status: 'unreachable'; user?: undefined; guest?: undefined; error: SmartShelfError };

export interface AuthOptions {
  /** Used in place of a session. */
  apiKey?: string;
  /** In memory by default. */
  storage?: TokenStorage;
  /** For browsers: the server keeps the refresh token in an httpOnly cookie. */
  refreshCookie?: boolean;
}

const GATE_CODES = ['PASSWORD_EXPIRED', 'PROFILE_INCOMPLETE', 'MFA_SETUP_REQUIRED'];
const REFUSAL_CODES = ['TOKEN_EXPIRED', 'UNAUTHORIZED'];

function guestExpired(cause: SmartShelfError): AuthenticationError {
  const message = 'This guest checkout has ended. Give your email address to start another.';
  return new AuthenticationError({ ...cause, code: 'GUEST_EXPIRED', message, cause });
}

/** The session: who is signed in, and the tokens that go with each call. */
export class Auth {
  state: AuthState = { status: 'loading' };
  private readonly storage: TokenStorage;
  private readonly refreshKeys: RefreshKeys;
  private readonly listeners = new Set<() => void>();
  private refreshing?: Promise<void>;
  /** Counts sign-ins and sign-outs, so that a late answer from an earlier session cannot touch this one. */
  private era = 0;

  constructor(
    private readonly transport: Transport,
    private readonly options: AuthOptions,
  ) {
    this.storage = options.storage ?? memoryStorage();
    this.refreshKeys = new RefreshKeys(this.storage, transport.baseUrl, Boolean(options.refreshCookie));
  }

  /** For the ways of signing in that have a file of their own. The package exports this class only as a type. */
  static begin(auth: Auth, template: string, body: object): Promise<SignInResult> {
    return auth.begin(template, body);
  }

  /** @returns a function that ends the subscription */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** The answer has `mfaRequired` where `verifyCode` must follow. */
  signIn(body: Schemas['SignInDto']): Promise<SignInResult> {
    return this.begin('/auth/sign-in', body);
  }

  verifyCode(body: Schemas['MfaVerificationDto']): Promise<SignInResult> {
    return this.begin('/auth/mfa/verification', body);
  }

  /** Finishes a social sign-in, with the `code` that came back to `next`. */
  exchangeCode(body: Schemas['OAuthExchangeDto']): Promise<SignInResult> {
    return this.begin('/auth/oauth/exchange', body);
  }

  /** Makes a new guest, who can quote, order and pay. An earlier guest is forgotten, and a user is signed out. */
  async continueAsGuest(body: Schemas['CreateGuestDto']): Promise<void> {
    if (this.options.apiKey) throw new TypeError('A client with an API key cannot be a guest.');
    const { accessToken } = await this.transport.send<Schemas['GuestTokenDto']>({
      method: 'post',
      template: '/auth/guests',
      body,
      isRepeatable: true,
      read: readData,
    });
    const earlier = await this.storage.load();
    if (earlier && !earlier.guest) await this.signOut();
    const guest = { email: body.email };
    this.era++;
    await this.storage.save({ accessToken, guest });
    this.publish({ status: 'signed-out', guest });
  }

  /** Where the server cannot be told, it throws. Stored tokens are dropped even so, but a cookie cannot be. */
  async signOut(): Promise<void> {
    if ((await this.tokens())?.guest) return this.forget();
    try {
      await this.send({ method: 'post', template: '/auth/sign-out', credentials: this.credentials, read: readData });
    } catch (error) {
      if (error instanceof AuthenticationError) return await this.forget();
      if (!this.options.refreshCookie) await this.forget();
      throw error;
    }
    await this.forget();
  }

  /** Finds out who is signed in, at start-up or after the user has changed. It never throws: `state` tells. */
  async loadUser(): Promise<void> {
    const { era } = this;
    try {
      const tokens = await this.tokens();
      if (!tokens) return await this.refresh(undefined);
      if (tokens.guest) {
        if (era === this.era) this.publish({ status: 'signed-out', guest: tokens.guest });
        return;
      }
      const user = await this.send<User>({ method: 'get', template: '/auth/me', read: readData });
      if (era === this.era) this.publish({ status: 'signed-in', user });
    } catch (error) {
      if (era !== this.era) return;
      if (error instanceof AuthenticationError) await this.forget();
      else if (!this.state.user) this.publish({ status: 'unreachable', error: error as SmartShelfError });
    }
  }

  /** Sends a call as whoever is signed in, and once more with a new token if theirs has run out. */
  async send<Result>(call: Call<Result>): Promise<Result> {
    const { era } = this;
    const { accessToken: token, guest } = (await this.tokens()) ?? {};
    if (token && guest) return this.sendAsGuest(token, call);
    try {
      return await this.sendWith(token, call);
    } catch (error) {
      if (!(error instanceof SmartShelfError) || era !== this.era) throw error;
      if (GATE_CODES.includes(error.code)) void this.loadUser();
      if (!REFUSAL_CODES.includes(error.code) || this.options.apiKey || (!token && !this.options.refreshCookie))
        throw error;
      await this.refresh(token);
      const fresh = await this.tokens();
      if (!fresh || era !== this.era) throw error;
      return this.sendWith(fresh.accessToken, call);
    }
  }

  private get credentials(): RequestCredentials | undefined {
    return this.options.refreshCookie ? 'include' : undefined;
  }

  private async tokens(): Promise<Tokens | undefined> {
    const { apiKey } = this.options;
    return apiKey ? { accessToken: apiKey } : this.storage.load();
  }

  /** A guest's token cannot be renewed. It is dropped once it is refused, unless another has taken its place. */
  private async sendAsGuest<Result>(token: string, call: Call<Result>): Promise<Result> {
    try {
      return await this.sendWith(token, call);
    } catch (error) {
      if (!(error instanceof SmartShelfError) || !REFUSAL_CODES.includes(error.code)) throw error;
      if ((await this.storage.load())?.accessToken === token) await this.forget();
      throw guestExpired(error);
    }
  }

  private sendWith<Result>(token: string | undefined, call: Call<Result>): Promise<Result> {
    return this.transport.send({
      ...call,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...call.headers },
    });
  }

  /** Calls that fail together share one refresh, and one that fails late finds it done. */
  private refresh(refusedToken: string | undefined): Promise<void> {
    const run = async (): Promise<void> => {
      const { era } = this;
      const tokens = await this.storage.load();
      if (tokens && tokens.accessToken !== refusedToken) return;
      if (era !== this.era) return;
      if (!tokens?.refreshToken && !this.options.refreshCookie) return this.forget();
      const key = await this.refreshKeys.keyFor(tokens);
      try {
        const result = await this.obtainTokens('/auth/refresh', { refreshToken: tokens?.refreshToken }, key);
        if (era === this.era) await this.keep(result);
      } catch (error) {
        if (!(error instanceof AuthenticationError)) throw error;
        if (era === this.era) await this.forget();
      }
    };
    return (this.refreshing ??= run().finally(() => (this.refreshing = undefined)));
  }

  private async begin(template: string, body: object): Promise<SignInResult> {
    const result = await this.obtainTokens(template, body);
    if (result.accessToken) this.era++;
    await this.keep(result);
    return result;
  }

  private obtainTokens(template: string, body: object, idempotencyKey?: string): Promise<SignInResult> {
    const headers = this.options.refreshCookie ? { 'x-token-delivery': 'cookie' } : undefined;
    return this.transport.send<SignInResult>({
      method: 'post',
      template,
      body,
      headers,
      idempotencyKey,
      credentials: this.credentials,
      read: readData,
    });
  }

  private async keep({ accessToken, refreshToken, user }: SignInResult): Promise<void> {
    if (!accessToken || !user) return;
    await this.storage.save({ accessToken, refreshToken });
    this.refreshKeys.clear();
    this.publish({ status: 'signed-in', user });
  }

  private async forget(): Promise<void> {
    this.era++;
    await this.storage.save(undefined);
    this.refreshKeys.clear();
    this.publish({ status: 'signed-out' });
  }

  private publish(state: AuthState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
