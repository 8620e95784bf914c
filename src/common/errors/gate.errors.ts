import { errorOf } from './app-error.js';

export class ProfileIncompleteError extends errorOf(
  'PROFILE_INCOMPLETE',
  'authorization',
  'Give your fullName with PATCH /auth/me first.',
) {}

export class MfaSetupRequiredError extends errorOf(
  'MFA_SETUP_REQUIRED',
  'authorization',
  'Set up a second factor with POST /auth/mfa/factors first.',
) {}

export class PasswordExpiredError extends errorOf(
  'PASSWORD_EXPIRED',
  'authorization',
  'Your password has expired. Change it with PUT /auth/password first.',
) {}

/** What a signed-in user may have to do before anything else, in the order they are asked. */
export const GATE_ERRORS = {
  password: PasswordExpiredError,
  profile: ProfileIncompleteError,
  mfa: MfaSetupRequiredError,
};
export type Gate = keyof typeof GATE_ERRORS;
