import { Module } from '@nestjs/common';
import { DevicesService } from './devices/devices.service.js';
import { EmailChangeMail } from './email-changes/email-change-mail.js';
import { EmailChangesService } from './email-changes/email-changes.service.js';
import { Callers } from './guards/callers.js';
import { Lockout } from './lockout/lockout.js';
import { AuthMail } from './mail/auth-mail.js';
import { LinkRequests } from './mail/link-requests.js';
import { SecondFactors } from './mfa/second-factors.js';
import { SmsSender } from './mfa/sms-sender.js';
import { PasskeySites } from './passkeys/passkey-sites.js';
import { PasswordHasher } from './passwords/password-hasher.js';
import { SecurityLog } from './security-log/security-log.js';
import { RefreshCookie } from './sessions/refresh-cookie.js';
import { SessionsService } from './sessions/sessions.service.js';
import { SignInService } from './sign-in/sign-in.service.js';
import { VerificationService } from './sign-up/verification.service.js';
import { OneTimeTokens } from './tokens/one-time-tokens.js';
import { AccountClaims } from './users/account-claims.js';

const providers = [
  AccountClaims,
  AuthMail,
  Callers,
  DevicesService,
  EmailChangeMail,
  EmailChangesService,
  LinkRequests,
  Lockout,
  OneTimeTokens,
  PasskeySites,
  PasswordHasher,
  RefreshCookie,
  SecondFactors,
  SecurityLog,
  SessionsService,
  SignInService,
  SmsSender,
  VerificationService,
];

/** What every way of signing in shares. */
@Module({ providers, exports: providers })
export class AuthCoreModule {}
