import { z } from 'zod';
import { baseUrl, flag, listOf, oneOf } from './setting-types.js';

const redirectUri = z
  .string()
  .refine(
    (value) => URL.canParse(value) && !/^(javascript|data|blob|file):|[#*\s]/i.test(value),
    'must list exact URIs without a fragment, such as com.example.shop:/signed-in',
  );

const emailDomain = z
  .string()
  .toLowerCase()
  .regex(/^[^\s@*/.]+(\.[^\s@*/.]+)+$/, 'must list whole domains, such as example.com');

export const oauthSettings = {
  GOOGLE_CLIENT_ID: z.string().optional(),
  GOOGLE_CLIENT_SECRET: z.string().optional(),
  GOOGLE_URL: baseUrl().default('https://accounts.google.com'),
  GITHUB_CLIENT_ID: z.string().optional(),
  GITHUB_CLIENT_SECRET: z.string().optional(),
  // Not named GITHUB_API_URL, which GitHub Actions sets in every job.
  GITHUB_OAUTH_URL: baseUrl().default('https://github.com'),
  GITHUB_OAUTH_API_URL: baseUrl().default('https://api.github.com'),
  MICROSOFT_CLIENT_ID: z.string().optional(),
  MICROSOFT_CLIENT_SECRET: z.string().optional(),
  MICROSOFT_TENANT: z
    .string()
    .regex(/^[a-z\d][a-z\d.-]*$/i, "must be common, organizations, consumers, or a tenant's id or domain")
    .default('common'),
  MICROSOFT_URL: baseUrl().default('https://login.microsoftonline.com'),
  OIDC_ISSUER: baseUrl()
    .refine(
      (value) => !/[?#]|\/\.well-known\//.test(value),
      'must be the issuer alone, without /.well-known/ or a query',
    )
    .optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_CLIENT_AUTH_METHOD: oneOf('client_secret_basic', 'client_secret_post').default('client_secret_basic'),
  OIDC_NAME: z.string().max(40, 'must have at most 40 characters').default('company sign-in'),
  OIDC_SCOPES: z
    .string()
    .transform((value) => value.split(/[\s,]+/).filter(Boolean))
    .refine((scopes) => scopes.includes('openid'), 'must include openid')
    .transform((scopes) => scopes.join(' '))
    .default('openid email profile'),
  OIDC_EMAIL_DOMAINS: listOf(emailDomain).default([]),
  OIDC_REQUIRE_EMAIL_VERIFIED: flag().default(true),
  OAUTH_REDIRECT_URIS: listOf(redirectUri).default([]),
};
