import { Body, Controller, Post, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { BusinessError, NotFoundError, UnauthorizedError } from '../../common/errors/index.js';
import { Operation, Public } from '../../common/http/index.js';
import { EmailNotVerifiedError, InvalidCredentialsError } from '../auth.errors.js';
import { RefreshCookie } from '../sessions/refresh-cookie.js';
import { TokensDto } from '../sessions/sessions.dto.js';
import { SignInResultDto } from '../sign-in/sign-in.dto.js';
import { PasskeyRequestOptionsDto } from './options.dto.js';
import { PasskeySignInService } from './passkey-sign-in.service.js';
import { PasskeyChallengeDto, PasskeySignInDto, PasskeyVerificationDto } from './passkeys.dto.js';

@Controller('auth/passkeys')
@ApiTags('Passkeys')
export class PasskeySignInController {
  constructor(
    private readonly signIns: PasskeySignInService,
    private readonly cookie: RefreshCookie,
  ) {}

  @Post('challenges')
  @Public()
  @Operation({
    summary: 'Get a challenge for a passkey to sign',
    returns: PasskeyRequestOptionsDto,
    errors: [BusinessError, UnauthorizedError, NotFoundError],
  })
  challenge(@Body() body: PasskeyChallengeDto, @Req() request: FastifyRequest): Promise<PasskeyRequestOptionsDto> {
    return this.signIns.requestOptions(body.mfaToken, request.headers.origin);
  }

  @Post('sign-in')
  @Public()
  @Operation({
    summary: 'Sign in with a passkey',
    description:
      'Answers as `POST /auth/sign-in` does, and takes `X-Token-Delivery: cookie` too. A second factor is asked for only if the authenticator did not verify its user.',
    returns: SignInResultDto,
    errors: [InvalidCredentialsError, EmailNotVerifiedError],
  })
  async signIn(
    @Body() body: PasskeySignInDto,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<SignInResultDto> {
    return this.cookie.deliver(request, reply, await this.signIns.signIn(body));
  }

  @Post('verification')
  @Public()
  @Operation({
    summary: 'Finish a sign-in with a passkey as the second factor',
    description: 'Takes `X-Token-Delivery: cookie` too.',
    returns: TokensDto,
    errors: [UnauthorizedError, InvalidCredentialsError],
  })
  async verify(
    @Body() body: PasskeyVerificationDto,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<TokensDto> {
    return this.cookie.deliver(request, reply, await this.signIns.verify(body));
  }
}
