import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { PassportModule } from '@nestjs/passport';
import { AccessGuard } from './guards/access.guard.js';
import { CallerCache } from './guards/caller-cache.js';
import { JwtStrategy } from './guards/jwt.strategy.js';
import { PasswordHasher } from './passwords/password-hasher.js';
import { SessionsController } from './sessions/sessions.controller.js';
import { SessionsService } from './sessions/sessions.service.js';
import { SignInService } from './sessions/sign-in.service.js';
import { AdminSetupService } from './users/admin-setup.service.js';
import { UsersController } from './users/users.controller.js';
import { UsersService } from './users/users.service.js';

@Module({
  imports: [PassportModule.register({})],
  controllers: [SessionsController, UsersController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    ...[CallerCache, JwtStrategy, PasswordHasher, SessionsService, SignInService, UsersService, AdminSetupService],
  ],
})
export class AuthModule {}
