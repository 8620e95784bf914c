import type * as OpenId from 'openid-client';
import type { Profile } from './profile.js';

export const PROVIDER_NAMES = ['google', 'github', 'microsoft', 'oidc'] as const;
export type ProviderName = (typeof PROVIDER_NAMES)[number];

export type Library = typeof OpenId;
export type Grant = Awaited<ReturnType<Library['authorizationCodeGrant']>>;

/** What sets one provider apart from the others. */
export interface Provider {
  name: ProviderName;
  scope: string;
  /** Only OpenID providers give an ID token, and so take a nonce. */
  isOpenId: boolean;
  configure(library: Library): Promise<OpenId.Configuration> | OpenId.Configuration;
  /** @param readUserInfo gives nothing where the provider has no userinfo endpoint */
  readProfile(
    grant: Grant,
    signal: AbortSignal,
    readUserInfo: () => Promise<OpenId.UserInfoResponse | undefined>,
  ): Promise<Profile> | Profile;
}
