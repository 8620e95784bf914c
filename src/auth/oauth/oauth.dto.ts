import { Field } from '../../common/validation/index.js';
import { DeviceClaimsDto } from '../devices/devices.dto.js';
import { PROVIDER_NAMES, type ProviderName } from './providers/provider.js';
import { MAX_NEXT_LENGTH } from './return-urls.js';

export class SignInOptionsDto {
  @Field.choices(PROVIDER_NAMES, { description: 'The social providers that are on.' })
  oauth: ProviderName[];

  @Field.text({ optional: true, example: 'Staff directory', description: 'What to call `oidc`, where that is on.' })
  oidcName?: string;

  @Field.choice(['open', 'closed'])
  signUp: 'open' | 'closed';

  @Field.flag({ description: 'Whether SMS can be a second factor.' })
  sms: boolean;

  @Field.flag({ description: "Whether passkeys work at the request's `Origin`, or without one, anywhere." })
  passkeys: boolean;
}

export class OAuthStartQuery {
  @Field.text({
    optional: true,
    max: MAX_NEXT_LENGTH,
    description: 'Where to return: a path, a URL on an allowed origin, or one of `OAUTH_REDIRECT_URIS`.',
  })
  next?: string;

  @Field.text({
    optional: true,
    pattern: { regex: /^[\w-]{43}$/, meaning: 'a SHA-256 hash in base64url, without padding' },
    description: 'Binds the one-time code to the holder of the verifier (PKCE).',
  })
  code_challenge?: string;

  @Field.choice(['S256'], { optional: true })
  code_challenge_method?: 'S256';
}

export class OAuthExchangeDto extends DeviceClaimsDto {
  @Field.text({ description: 'From the redirect to `next`. It lasts 60 seconds and works once.' })
  code: string;

  @Field.text({
    optional: true,
    pattern: { regex: /^[\w.~-]{43,128}$/, meaning: '43 to 128 letters, digits or any of - . _ ~' },
    description: 'Required if, and only if, the sign-in began with a `code_challenge`.',
  })
  codeVerifier?: string;

  @Field.text({
    optional: true,
    description: 'The `token` of a verification link, for an account that was made through this provider.',
  })
  verificationToken?: string;
}
