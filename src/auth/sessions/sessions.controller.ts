import { Body, Controller, Get, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Caller,
  CurrentCaller,
  IfMatch,
  Operation,
  Precondition,
  Public,
  Roles,
  UnauthorizedError,
} from '../../common/index.js';
import { InvalidCredentialsError } from '../auth.errors.js';
import { PatchProfileDto, UserDto } from '../users/users.dto.js';
import { UsersService } from '../users/users.service.js';
import { RefreshDto, SignInDto, SignOutDto, TokensDto } from './sessions.dto.js';
import { SessionsService } from './sessions.service.js';
import { SignInService } from './sign-in.service.js';

@Controller('auth')
@ApiTags('Sign-in')
export class SessionsController {
  constructor(
    private readonly signIns: SignInService,
    private readonly sessions: SessionsService,
    private readonly users: UsersService,
  ) {}

  @Post('sign-in')
  @Public()
  @Operation({
    summary: 'Sign in with an email address and a password',
    returns: TokensDto,
    errors: [InvalidCredentialsError],
  })
  signIn(@Body() body: SignInDto): Promise<TokensDto> {
    return this.signIns.signIn(body);
  }

  @Post('refresh')
  @Public()
  @Operation({ summary: 'Exchange a refresh token for new tokens', returns: TokensDto, errors: [UnauthorizedError] })
  refresh(@Body() body: RefreshDto): Promise<TokensDto> {
    return this.sessions.refresh(body.refreshToken);
  }

  @Post('sign-out')
  @Roles('customer')
  @Operation({ summary: "End the bearer's session" })
  signOut(@CurrentCaller() caller: Caller, @Body() _body: SignOutDto): Promise<void> {
    return this.signIns.signOut(caller);
  }

  @Get('me')
  @Roles('customer')
  @Operation({ summary: 'Read your profile', returns: UserDto })
  me(@CurrentCaller() caller: Caller): Promise<UserDto> {
    return this.users.get(caller.id);
  }

  @Patch('me')
  @Roles('customer')
  @Operation({ summary: 'Change your profile', returns: UserDto })
  patchMe(
    @CurrentCaller() caller: Caller,
    @Body() body: PatchProfileDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<UserDto> {
    return this.users.update(caller.id, body, ifMatch);
  }
}
