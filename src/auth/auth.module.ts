import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { PassportModule } from '@nestjs/passport';
import { AccountController } from './account.controller.js';
import { ApiKey } from './api-keys/api-key.entity.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeysService } from './api-keys/api-keys.service.js';
import { AuthCoreModule } from './auth-core.module.js';
import { Device } from './devices/device.entity.js';
import { EmailChangesController } from './email-changes/email-changes.controller.js';
import { AccessGuard } from './guards/access.guard.js';
import { JwtStrategy } from './guards/jwt.strategy.js';
import { RequestLimits } from './guards/request-limits.js';
import { SignInTry } from './lockout/sign-in-try.entity.js';
import { FactorsController } from './mfa/factors.controller.js';
import { FactorsService } from './mfa/factors.service.js';
import { MfaFactor, RecoveryCode } from './mfa/mfa.entities.js';
import { Identity } from './oauth/identity.entity.js';
import { OAuthModule } from './oauth/oauth.module.js';
import { Ceremonies } from './passkeys/ceremonies.js';
import { Challenges } from './passkeys/challenges.js';
import { PasskeySignInController } from './passkeys/passkey-sign-in.controller.js';
import { PasskeySignInService } from './passkeys/passkey-sign-in.service.js';
import { Passkey, SpentChallenge } from './passkeys/passkey.entities.js';
import { PasskeysController } from './passkeys/passkeys.controller.js';
import { PasskeysService } from './passkeys/passkeys.service.js';
import { PasswordPolicy } from './passwords/password-policy.js';
import { PasswordsController } from './passwords/passwords.controller.js';
import { PasswordsService } from './passwords/passwords.service.js';
import { AccountErasure } from './personal-data/account-erasure.js';
import { AccountExport } from './personal-data/account-export.js';
import { SecurityEvent } from './security-log/security-event.entity.js';
import { SecurityLogController } from './security-log/security-log.controller.js';
import { RefreshToken, Session } from './sessions/session.entity.js';
import { SignInController } from './sign-in/sign-in.controller.js';
import { SignUpController } from './sign-up/sign-up.controller.js';
import { SignUpService } from './sign-up/sign-up.service.js';
import { OneTimeToken } from './tokens/one-time-token.entity.js';
import { ActorsController } from './users/actors.controller.js';
import { AdminSetupService } from './users/admin-setup.service.js';
import { User } from './users/user.entity.js';
import { UsersController } from './users/users.controller.js';
import { UsersService } from './users/users.service.js';

export const AUTH_ENTITIES = [
  ApiKey,
  Device,
  Identity,
  MfaFactor,
  OneTimeToken,
  Passkey,
  RecoveryCode,
  RefreshToken,
  SecurityEvent,
  Session,
  SignInTry,
  SpentChallenge,
  User,
];

@Module({
  imports: [PassportModule.register({}), AuthCoreModule, OAuthModule],
  controllers: [
    SignInController,
    SignUpController,
    AccountController,
    EmailChangesController,
    PasswordsController,
    FactorsController,
    PasskeysController,
    PasskeySignInController,
    UsersController,
    ActorsController,
    ApiKeysController,
    SecurityLogController,
  ],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    AccountErasure,
    AccountExport,
    AdminSetupService,
    ApiKeysService,
    Ceremonies,
    Challenges,
    FactorsService,
    JwtStrategy,
    PasskeySignInService,
    PasskeysService,
    PasswordPolicy,
    PasswordsService,
    RequestLimits,
    SignUpService,
    UsersService,
  ],
  exports: [AccountErasure, AccountExport],
})
export class AuthModule {}
