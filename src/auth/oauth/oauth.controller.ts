import { Body, Controller, Get, Header, Param, Post, Query, Redirect, Req, Res } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '../../common/config/index.js';
import { NotFoundError, UnauthorizedError } from '../../common/errors/index.js';
import { Operation, Public } from '../../common/http/index.js';
import { EmailNotVerifiedError, InvalidLinkError } from '../auth.errors.js';
import { PasskeySites } from '../passkeys/passkey-sites.js';
import { RefreshCookie } from '../sessions/refresh-cookie.js';
import { SignInResultDto } from '../sign-in/sign-in.dto.js';
import { FlowCookie } from './flow-cookie.js';
import { OAuthExchangeDto, OAuthStartQuery, SignInOptionsDto } from './oauth.dto.js';
import { OAuthService } from './oauth.service.js';
import { PROVIDER_NAMES } from './providers/provider.js';
import { Providers } from './providers/providers.js';

@Controller('auth')
@ApiTags('Sign-in')
export class OAuthController {
  constructor(
    private readonly settings: Settings,
    private readonly providers: Providers,
    private readonly oauth: OAuthService,
    private readonly flowCookie: FlowCookie,
    private readonly refreshCookie: RefreshCookie,
    private readonly passkeySites: PasskeySites,
  ) {}

  @Get('providers')
  @Public()
  @Operation({ summary: 'Read what a sign-in page can offer', returns: SignInOptionsDto })
  options(@Req() request: FastifyRequest): SignInOptionsDto {
    return {
      oauth: this.providers.names,
      oidcName: this.providers.names.includes('oidc') ? this.settings.OIDC_NAME : undefined,
      signUp: this.settings.SIGN_UP,
      sms: Boolean(this.settings.TWILIO_ACCOUNT_SID),
      passkeys: this.passkeySites.findDomain(request.headers.origin) !== undefined,
    };
  }

  @Get('oauth/:provider')
  @Public()
  @Redirect()
  @Header('cache-control', 'no-store')
  @ApiParam({ name: 'provider', enum: PROVIDER_NAMES })
  @Operation({
    summary: 'Begin a social sign-in',
    description: 'Open it in a browser. It redirects to the provider.',
    status: 302,
    errors: [NotFoundError],
  })
  async start(
    @Param('provider') provider: string,
    @Query() query: OAuthStartQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<{ url: string }> {
    const client = this.providers.get(provider);
    const { url, flow } = await this.oauth.start(client, query);
    if (flow) this.flowCookie.write(reply, client, flow);
    return { url };
  }

  @Get('oauth/:provider/callback')
  @Public()
  @Redirect()
  @Header('cache-control', 'no-store')
  @ApiParam({ name: 'provider', enum: PROVIDER_NAMES })
  @Operation({
    summary: "Take the provider's answer",
    description: 'Redirects to `next` with a one-time `code`, or to sign-in with `error=oauth_callback_failed`.',
    status: 302,
    foreignInput: true,
    errors: [NotFoundError],
  })
  async callback(
    @Param('provider') provider: string,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<{ url: string }> {
    const client = this.providers.get(provider);
    const answer = new URLSearchParams(request.url.replace(/^[^?]*/, ''));
    const flow = this.flowCookie.read(request, client);
    // An answer to an older tab must not end the flow of a newer one.
    if (flow?.state === answer.get('state')) this.flowCookie.clear(reply, client);
    return { url: await this.oauth.finish(client, flow, answer) };
  }

  @Post('oauth/exchange')
  @Public()
  @Operation({
    summary: 'Finish a social sign-in with its one-time code',
    description: 'Answers as `POST /auth/sign-in` does, and takes `X-Token-Delivery: cookie` too.',
    returns: SignInResultDto,
    errors: [UnauthorizedError, EmailNotVerifiedError, InvalidLinkError],
  })
  async exchange(
    @Body() body: OAuthExchangeDto,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignInResultDto> {
    return this.refreshCookie.deliver(request, reply, await this.oauth.exchange(body));
  }
}
