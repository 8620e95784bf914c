import { z } from 'zod';
import { wholeNumber } from './setting-types.js';

export const authSettings = {
  ADMIN_EMAIL: z.string().toLowerCase().pipe(z.email('must be an email address')).default('admin@example.com'),
  ADMIN_PASSWORD: z.string().max(256, 'must have at most 256 characters').optional(),
  ACCESS_TOKEN_TTL_SECONDS: wholeNumber(1, 86_400).default(900),
  SESSION_TTL_DAYS: wholeNumber(1, 3650).default(30),
};
