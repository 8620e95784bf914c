import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { AlreadyExistsError, InvalidStateError } from '../../common/errors/index.js';
import { IfMatch, Operation, Precondition, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { EmailChangesService } from '../email-changes/email-changes.service.js';
import { FactorsService } from '../mfa/factors.service.js';
import { CreateUserDto, PatchUserDto, UserDto, UsersQuery } from './users.dto.js';
import { UsersService } from './users.service.js';

@Controller('users')
@Roles('admin')
export class UsersController {
  constructor(
    private readonly users: UsersService,
    private readonly factors: FactorsService,
    private readonly emailChanges: EmailChangesService,
  ) {}

  @Get()
  @Operation({ summary: 'List users', lists: UserDto })
  list(@Query() query: UsersQuery): Promise<Page<UserDto>> {
    return this.users.list(query);
  }

  @Post()
  @Operation({ summary: 'Create or invite a user', creates: UserDto, errors: [AlreadyExistsError] })
  create(@Body() body: CreateUserDto): Promise<UserDto> {
    return this.users.create(body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a user', returns: UserDto })
  get(@Param('id') id: string): Promise<UserDto> {
    return this.users.get(id);
  }

  @Patch(':id')
  @Operation({
    summary: "Change a user's role or address, or disable them",
    returns: UserDto,
    errors: [InvalidStateError, AlreadyExistsError],
  })
  patch(@Param('id') id: string, @Body() body: PatchUserDto, @IfMatch() ifMatch: Precondition): Promise<UserDto> {
    return this.users.update(id, body, ifMatch);
  }

  @Delete(':id/email-change')
  @Operation({ summary: "Cancel the change of a user's address" })
  cancelEmailChange(@Param('id') id: string): Promise<void> {
    return this.emailChanges.cancel(id, 'admin');
  }

  @Delete(':id/lockout')
  @Operation({ summary: "Lift a user's lockout" })
  unlock(@Param('id') id: string): Promise<void> {
    return this.users.unlock(id);
  }

  @Delete(':id/mfa')
  @Operation({ summary: "Remove a user's second factors, and end their sessions" })
  resetMfa(@Param('id') id: string): Promise<void> {
    return this.factors.reset(id);
  }
}
