import type { Settings } from '../../../common/config/index.js';
import { CallFailure } from '../../../common/resilience/index.js';
import { domainOf, profileOf } from './profile.js';
import type { Provider } from './provider.js';
import { discoveryOptions } from './transport.js';

/** Any OpenID Connect provider, such as a company's Keycloak, Okta or Authentik. */
export function oidc(settings: Settings): Provider | undefined {
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET, OIDC_EMAIL_DOMAINS } = settings;
  if (!OIDC_ISSUER || !OIDC_CLIENT_ID) return undefined;
  return {
    name: 'oidc',
    scope: settings.OIDC_SCOPES,
    isOpenId: true,
    async configure(library) {
      const isBasic = settings.OIDC_CLIENT_AUTH_METHOD === 'client_secret_basic';
      // Some issuers end in a slash, which is easily left out. Given the document's own address, openid-client leaves
      // the comparison to us. Tokens must still name the issuer exactly as the document does.
      const configuration = await library.discovery(
        new URL(`${OIDC_ISSUER}/.well-known/openid-configuration`),
        OIDC_CLIENT_ID,
        undefined,
        isBasic ? library.ClientSecretBasic(OIDC_CLIENT_SECRET) : library.ClientSecretPost(OIDC_CLIENT_SECRET),
        discoveryOptions(library, OIDC_ISSUER),
      );
      const { issuer } = configuration.serverMetadata();
      if (issuer.replace(/\/$/, '') !== OIDC_ISSUER)
        throw new CallFailure('broken', `OIDC_ISSUER is not the provider's issuer, ${issuer.slice(0, 200)}.`);
      return configuration;
    },
    async readProfile(grant, _signal, readUserInfo) {
      const token = grant.claims();
      const isComplete = token?.email !== undefined && token.email_verified !== undefined;
      const more = isComplete ? undefined : await readUserInfo();
      // An address and the word that it is verified must come from the same answer.
      const source = more?.email === undefined ? token : more;
      const profile = profileOf({
        ids: [token?.sub],
        email: source?.email,
        verified: source?.email_verified === true || !settings.OIDC_REQUIRE_EMAIL_VERIFIED,
        name: token?.name ?? more?.name,
      });
      return {
        ...profile,
        // A subject is unique only within its issuer.
        subject: JSON.stringify([token?.iss, token?.sub]),
        // Some providers call every address verified, so only the operator can say whose mailboxes this one knows.
        emailVerified: profile.emailVerified && OIDC_EMAIL_DOMAINS.includes(domainOf(profile)),
      };
    },
  };
}
