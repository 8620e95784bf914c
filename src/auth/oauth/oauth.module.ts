import { Module } from '@nestjs/common';
import { AuthCoreModule } from '../auth-core.module.js';
import { FlowCookie } from './flow-cookie.js';
import { Identities } from './identities.js';
import { IdentityLinksController } from './links/identity-links.controller.js';
import { IdentityLinksService } from './links/identity-links.service.js';
import { OAuthController } from './oauth.controller.js';
import { OAuthService } from './oauth.service.js';
import { Providers } from './providers/providers.js';
import { ReturnUrls } from './return-urls.js';

@Module({
  imports: [AuthCoreModule],
  controllers: [OAuthController, IdentityLinksController],
  providers: [FlowCookie, Identities, IdentityLinksService, OAuthService, Providers, ReturnUrls],
})
export class OAuthModule {}
