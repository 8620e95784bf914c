import { z } from 'zod';
import { baseUrl, listOf } from './setting-types.js';

const redirectUri = z
  .string()
  .refine(
    (value) => URL.canParse(value) && !/^(javascript|data|blob|file):|[#*\s]/i.test(value),
    'must list exact URIs without a fragment, such as com.example.shop:/signed-in',
  );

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
  OAUTH_REDIRECT_URIS: listOf(redirectUri).default([]),
};
