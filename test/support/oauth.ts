import { once } from 'node:events';
import { createServer } from 'node:http';
import { createEmulator } from 'emulate';
import { OAuth2Server } from 'oauth2-mock-server';
import { Client, data } from './client.js';
import { freePort } from './ports.js';

const CLIENT = { client_id: 'shop', client_secret: 'stand-in-secret' };

function settingsFor({ google, github, githubApi = github, microsoft }) {
  const credentials = ['GOOGLE', 'GITHUB', 'MICROSOFT'].flatMap((name) => [
    [`${name}_CLIENT_ID`, CLIENT.client_id],
    [`${name}_CLIENT_SECRET`, CLIENT.client_secret],
  ]);
  return {
    ...Object.fromEntries(credentials),
    GOOGLE_URL: google,
    GITHUB_OAUTH_URL: github,
    GITHUB_OAUTH_API_URL: githubApi,
    MICROSOFT_URL: microsoft,
  };
}

/** A browser's GET that follows no redirect and never leaves loopback. */
export async function visit(url, cookie) {
  if (new URL(url).hostname !== '127.0.0.1') throw new Error(`${url} is not a stand-in.`);
  return fetch(url, { redirect: 'manual', headers: cookie ? { cookie } : {} });
}

export const locationOf = (response) => new URL(response.headers.get('location'));

/** Begins a sign-in, and gives the provider's URL and the browser's cookie. */
export async function begin(server, provider, query = {}) {
  const response = await visit(`${server.url}/api/v1/auth/oauth/${provider}?${new URLSearchParams(query)}`);
  if (response.status !== 302) throw new Error(`The start answered ${response.status}: ${await response.text()}`);
  const [setCookie] = response.headers.getSetCookie();
  return { url: locationOf(response), setCookie, cookie: setCookie?.split(';')[0] };
}

export function exchange(server, landing, fields = {}) {
  return new Client(server.url).post('/auth/oauth/exchange', { code: landing.searchParams.get('code'), ...fields });
}

export class StandIns {
  /** Goes to the provider and back, and gives the URL on which the browser lands. */
  async land(server, provider, person, query) {
    const { url, cookie } = await begin(server, provider, query);
    return locationOf(await visit(await this.approve(url, person), cookie));
  }

  async signIn(server, provider, person) {
    const { accessToken, user } = await data(exchange(server, await this.land(server, provider, person)));
    return new Client(server.url, accessToken, user);
  }
}

/** The three providers as `emulate` plays them. A person is one of the addresses that it was started with. */
export class Emulators extends StandIns {
  emulators = [];

  /** @returns the shop's settings, with the port for which the callbacks are registered */
  async start(emails) {
    const PORT = String(await freePort());
    const users = emails.map((email) => ({ email, login: email.split('@')[0], name: 'Test customer' }));
    const urls = {};
    for (const service of ['google', 'github', 'microsoft']) {
      const port = await freePort();
      const redirect_uris = [`http://127.0.0.1:${PORT}/api/v1/auth/oauth/${service}/callback`];
      const clients = [{ ...CLIENT, name: 'Shop', redirect_uris }];
      const seed = { [service]: { users, [service === 'github' ? 'oauth_apps' : 'oauth_clients']: clients } };
      urls[service] = `http://127.0.0.1:${port}`;
      this.emulators.push(await createEmulator({ service, port, baseUrl: urls[service], seed }));
    }
    return { PORT, ...settingsFor(urls) };
  }

  close() {
    return Promise.all(this.emulators.map((emulator) => emulator.close()));
  }

  /** Submits the person's form on the provider's page, and gives the callback URL. */
  async approve(url, email) {
    const page = await (await visit(url)).text();
    const form = page.match(/<form[\s\S]*?<\/form>/g)?.find((html) => html.includes(`>${email}<`));
    if (!form) throw new Error(`The provider does not offer ${email}: ${page.slice(-1000)}`);
    const fields = [...form.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [name, value]);
    const action = new URL(/action="([^"]+)"/.exec(form)[1], url);
    return locationOf(await fetch(action, { method: 'POST', body: new URLSearchParams(fields), redirect: 'manual' }));
  }
}

/**
 * Providers that say whatever a test chooses. A person is an ID token's claims, or for GitHub `{id, emails}`.
 * `oauth2-mock-server` issues the tokens; a small server adds Entra's multi-tenant metadata and GitHub's API.
 */
export class ScriptedProviders extends StandIns {
  issuer = new OAuth2Server();
  gitHubIssuer = new OAuth2Server(undefined, undefined, {
    endpoints: { authorize: '/login/oauth/authorize', token: '/login/oauth/access_token' },
  });
  extras = createServer((request, response) => {
    response.setHeader('content-type', 'application/json').end(JSON.stringify(this.documentAt(request.url)));
  });

  async start() {
    for (const server of [this.issuer, this.gitHubIssuer]) {
      await server.issuer.keys.generate('RS256');
      await server.start(0, '127.0.0.1');
      server.issuer.url = `http://127.0.0.1:${server.address().port}`;
    }
    await once(this.extras.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.extras.address().port}`;
    this.issuer.service.on('beforeTokenSigning', ({ payload }) => {
      Object.assign(payload, this.person.tid && { iss: `${this.url}/${this.person.tid}/v2.0` }, this.person);
    });
    this.gitHubIssuer.service.on('beforeResponse', ({ body }) => delete body.id_token);
    const settings = settingsFor({
      google: this.issuer.issuer.url,
      github: this.gitHubIssuer.issuer.url,
      githubApi: this.url,
      microsoft: this.url,
    });
    return {
      ...settings,
      OIDC_ISSUER: this.issuer.issuer.url,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      OIDC_NAME: 'Staff directory',
      OIDC_EMAIL_DOMAINS: 'example.com',
    };
  }

  close() {
    return Promise.all([this.issuer.stop(), this.gitHubIssuer.stop(), once(this.extras.close(), 'close')]);
  }

  async approve(url, person) {
    this.person = person;
    return locationOf(await visit(url));
  }

  documentAt(path) {
    if (path === '/user') return { id: this.person.id, name: null };
    if (path.startsWith('/user/emails')) return this.person.emails;
    const { url } = this.issuer.issuer;
    return {
      issuer: `${this.url}/{tenantid}/v2.0`,
      authorization_endpoint: `${url}/authorize`,
      token_endpoint: `${url}/token`,
      jwks_uri: `${url}/jwks`,
    };
  }
}
