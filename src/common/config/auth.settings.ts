import { z } from 'zod';
import { baseUrl, listOf, oneOf, url, wholeNumber } from './setting-types.js';

export const authSettings = {
  ADMIN_EMAIL: z
    .string()
    .toLowerCase()
    .regex(/^[^\s@]+@[^\s@]+\.[^\s@.]{2,}$/, 'must be an email address')
    .default('admin@example.com'),
  ADMIN_PASSWORD: z.string().max(256, 'must have at most 256 characters').optional(),
  SIGN_UP: oneOf('open', 'closed').default('open'),
  APP_URL: baseUrl().optional(),
  PASSKEY_DOMAIN: z
    .string()
    .toLowerCase()
    .regex(/^([a-z\d-]+\.)*[a-z][a-z\d-]*$/, 'must be a domain, such as example.com')
    .optional(),
  PASSKEY_APP_ORIGINS: listOf(
    z
      .string()
      .regex(
        /^(https:\/\/[a-z\d.-]+|android:apk-key-hash:[\w-]{43})$/,
        'must list origins, such as https://example.com or android:apk-key-hash:<SHA-256 in base64url>',
      ),
  ).default([]),
  ACCESS_TOKEN_TTL_SECONDS: wholeNumber(1, 86_400).default(900),
  SESSION_TTL_DAYS: wholeNumber(1, 3650).default(30),
  PASSWORD_MIN_LENGTH: wholeNumber(8, 128).default(12),
  PASSWORD_HISTORY: wholeNumber(0, 24).default(12),
  PASSWORD_EXPIRY_DAYS: wholeNumber(0, 3650).default(90),
  LOCKOUT_FAILURES: wholeNumber(1, 1000).default(5),
  LOCKOUT_WINDOW_SECONDS: wholeNumber(1, 86_400).default(900),
  LOCKOUT_SECONDS: wholeNumber(1, 86_400).default(900),
  RATE_LIMIT_PER_MINUTE: wholeNumber(0, 100_000_000).default(6000),
  AUTH_RATE_LIMIT_PER_MINUTE: wholeNumber(0, 100_000_000).default(60),
  SMTP_URL: url('smtp', 'smtps').optional(),
  MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]*@[^\r\n]+$/, 'must be an address, with or without a name')
    .optional(),
  TWILIO_ACCOUNT_SID: z
    .string()
    .regex(/^\w+$/, 'must be an account SID, such as AC followed by 32 characters')
    .optional(),
  TWILIO_AUTH_TOKEN: z.string().optional(),
  TWILIO_FROM: z.string().optional(),
  TWILIO_API_URL: baseUrl().default('https://api.twilio.com'),
};
