import type { Settings } from '../../../common/config/index.js';
import { domainOf, profileOf } from './profile.js';
import type { Provider } from './provider.js';
import { discoveryOptions } from './transport.js';

const GMAIL_DOMAINS = ['gmail.com', 'googlemail.com'];

export function google({ GOOGLE_CLIENT_ID, GOOGLE_CLIENT_SECRET, GOOGLE_URL }: Settings): Provider | undefined {
  if (!GOOGLE_CLIENT_ID) return undefined;
  return {
    name: 'google',
    scope: 'openid email profile',
    isOpenId: true,
    configure: (library) =>
      library.discovery(
        new URL(GOOGLE_URL),
        GOOGLE_CLIENT_ID,
        GOOGLE_CLIENT_SECRET,
        undefined,
        discoveryOptions(library, GOOGLE_URL),
      ),
    readProfile(grant) {
      const claims = grant.claims();
      const profile = profileOf({
        ids: [claims?.sub],
        email: claims?.email,
        verified: claims?.email_verified,
        name: claims?.name,
      });
      // Google checked any other address only when the account was made, and it may have changed hands since.
      const isHosted =
        GMAIL_DOMAINS.includes(domainOf(profile)) || (typeof claims?.hd === 'string' && claims.hd !== '');
      return { ...profile, emailVerified: profile.emailVerified && isHosted };
    },
  };
}
