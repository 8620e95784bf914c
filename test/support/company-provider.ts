import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { StandIns, visit } from './oauth.js';

const SECRET = 'stand-in+secret/with:signs';
const KEY = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });

/**
 * A company's provider, as the certified `oidc-provider` plays it. A person is a set of claims. Like Okta, it gives
 * the address at the userinfo endpoint only, unless `hasFullIdToken` is set.
 */
export class CompanyProvider extends StandIns {
  people = new Map();
  server = createServer((request, response) => void this.answer(request, response));

  /** @returns the settings of a shop that listens on the port */
  async start(shopPort, { path, authMethod = 'client_secret_basic', hasFullIdToken = false }) {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.mount = path.replace(/\/$/, '');
    const issuer = `http://127.0.0.1:${this.server.address().port}${path}`;
    const redirect_uris = [`http://127.0.0.1:${shopPort}/api/v1/auth/oauth/oidc/callback`];
    this.provider = new Provider(issuer, {
      clients: [{ client_id: 'shop', client_secret: SECRET, redirect_uris, token_endpoint_auth_method: authMethod }],
      clientAuthMethods: [authMethod],
      claims: { email: ['email', 'email_verified'], profile: ['name'] },
      conformIdTokenClaims: !hasFullIdToken,
      features: { devInteractions: { enabled: false }, userinfo: { enabled: !hasFullIdToken } },
      findAccount: (_context, accountId) => ({ accountId, claims: () => this.people.get(accountId) }),
      interactions: { url: () => '/login' },
      cookies: { keys: [SECRET] },
      jwks: { keys: [KEY] },
      pkce: { required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    });
    this.handle = this.provider.callback();
    return { PORT: String(shopPort), OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'shop', OIDC_CLIENT_SECRET: SECRET };
  }

  close() {
    return once(this.server.close(), 'close');
  }

  async answer(request, response) {
    if (request.url !== '/login') {
      const url = request.url.slice(this.mount.length);
      return this.handle(Object.assign(request, { originalUrl: request.url, url }), response);
    }
    const { params } = await this.provider.interactionDetails(request, response);
    const grant = new this.provider.Grant({ accountId: this.accountId, clientId: params.client_id });
    grant.addOIDCScope(params.scope);
    const result = { login: { accountId: this.accountId }, consent: { grantId: await grant.save() } };
    return this.provider.interactionFinished(request, response, result);
  }

  /** Follows the provider's redirects with its cookies, and gives the callback URL. */
  async approve(start, person) {
    this.accountId = person.sub;
    this.people.set(person.sub, person);
    const cookies = [];
    let url = start;
    while (url.origin === start.origin) {
      const response = await visit(url, cookies.join('; '));
      if (response.status !== 303) throw new Error(`The provider answered: ${await response.text()}`);
      cookies.unshift(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
      url = new URL(response.headers.get('location'), url);
    }
    return url;
  }
}
