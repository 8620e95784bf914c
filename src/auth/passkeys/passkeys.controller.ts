import { Body, Controller, Delete, Get, Param, Patch, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { BusinessError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import { InvalidCredentialsError, ReauthenticationRequiredError } from '../auth.errors.js';
import { ForPeople, NeedsRecentSignIn, Resolves } from '../guards/route-marks.js';
import { PasskeyCreationOptionsDto } from './options.dto.js';
import { CreatePasskeyDto, NewPasskeyDto, PasskeyDto, RenamePasskeyDto } from './passkeys.dto.js';
import { PasskeysService } from './passkeys.service.js';

@Controller('auth/passkeys')
@ApiTags('Passkeys')
@Roles('customer')
export class PasskeysController {
  constructor(private readonly passkeys: PasskeysService) {}

  @Get()
  @Resolves('mfa')
  @Operation({ summary: 'List your passkeys', lists: PasskeyDto })
  list(@CurrentCaller() caller: Caller, @Query() query: NewestFirstQuery): Promise<Page<PasskeyDto>> {
    return this.passkeys.list(caller, query);
  }

  @Post('options')
  @Resolves('mfa')
  @NeedsRecentSignIn()
  @Operation({
    summary: 'Begin to enrol a passkey',
    description: 'Give the answer to the authenticator, and its credential to `POST /auth/passkeys`.',
    returns: PasskeyCreationOptionsDto,
    errors: [ReauthenticationRequiredError, BusinessError],
  })
  creationOptions(@CurrentCaller() caller: Caller, @Req() request: FastifyRequest): Promise<PasskeyCreationOptionsDto> {
    return this.passkeys.creationOptions(caller, request.headers.origin);
  }

  @Post()
  @Resolves('mfa')
  @NeedsRecentSignIn()
  @Operation({
    summary: 'Finish enrolling a passkey',
    description: 'From then on, a sign-in with a password or a provider asks for a second factor.',
    creates: NewPasskeyDto,
    errors: [ReauthenticationRequiredError, InvalidCredentialsError, BusinessError],
  })
  create(@CurrentCaller() caller: Caller, @Body() body: CreatePasskeyDto): Promise<NewPasskeyDto> {
    return this.passkeys.create(caller, body);
  }

  @Get(':id')
  @Resolves('mfa')
  @Operation({ summary: 'Read one of your passkeys', returns: PasskeyDto })
  get(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<PasskeyDto> {
    return this.passkeys.get(caller, id);
  }

  @Patch(':id')
  @ForPeople()
  @Operation({ summary: 'Rename a passkey', returns: PasskeyDto })
  rename(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: RenamePasskeyDto,
  ): Promise<PasskeyDto> {
    return this.passkeys.rename(caller, id, body.name);
  }

  @Delete(':id')
  @NeedsRecentSignIn()
  @Operation({ summary: 'Remove a passkey', errors: [ReauthenticationRequiredError] })
  remove(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.passkeys.remove(caller, id);
  }
}
