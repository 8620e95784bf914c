import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import {
  AlreadyExistsError,
  IfMatch,
  InvalidStateError,
  Operation,
  type Page,
  Precondition,
  Roles,
} from '../../common/index.js';
import { CreateUserDto, PatchUserDto, UserDto, UsersQuery } from './users.dto.js';
import { UsersService } from './users.service.js';

@Controller('users')
@Roles('admin')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @Operation({ summary: 'List users', lists: UserDto })
  list(@Query() query: UsersQuery): Promise<Page<UserDto>> {
    return this.users.list(query);
  }

  @Post()
  @Operation({ summary: 'Create a user', creates: UserDto, errors: [AlreadyExistsError] })
  create(@Body() body: CreateUserDto): Promise<UserDto> {
    return this.users.create(body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a user', returns: UserDto })
  get(@Param('id') id: string): Promise<UserDto> {
    return this.users.get(id);
  }

  @Patch(':id')
  @Operation({ summary: "Change a user's role, or disable them", returns: UserDto, errors: [InvalidStateError] })
  patch(@Param('id') id: string, @Body() body: PatchUserDto, @IfMatch() ifMatch: Precondition): Promise<UserDto> {
    return this.users.update(id, body, ifMatch);
  }
}
