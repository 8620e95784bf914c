import { Body, Controller, Delete, Get, Param, Patch, Query } from '@nestjs/common';
import { InvalidStateError } from '../common/errors/index.js';
import { type Caller, CurrentCaller, IfMatch, Operation, Precondition, Roles } from '../common/http/index.js';
import { NewestFirstQuery, type Page } from '../common/paging/index.js';
import { ReauthenticationRequiredError } from './auth.errors.js';
import { DeviceDto } from './devices/devices.dto.js';
import { DevicesService } from './devices/devices.service.js';
import type { Principal } from './guards/callers.js';
import { ForPeople, Resolves, Ungated } from './guards/route-marks.js';
import { SessionDto } from './sessions/sessions.dto.js';
import { SessionsService } from './sessions/sessions.service.js';
import { PatchProfileDto, UserDto } from './users/users.dto.js';
import { UsersService } from './users/users.service.js';

@Controller('auth')
@Roles('customer')
export class AccountController {
  constructor(
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly devices: DevicesService,
  ) {}

  @Get('me')
  @Ungated()
  @Operation({ summary: 'Read your profile', returns: UserDto })
  me(@CurrentCaller() caller: Caller): Promise<UserDto> {
    return this.users.get(caller.id);
  }

  @Patch('me')
  @ForPeople()
  @Resolves('profile')
  @Operation({
    summary: 'Change your profile or address',
    returns: UserDto,
    errors: [ReauthenticationRequiredError, InvalidStateError],
  })
  patchMe(
    @CurrentCaller() caller: Principal,
    @Body() body: PatchProfileDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<UserDto> {
    return this.users.updateProfile(caller, body, ifMatch);
  }

  @Get('sessions')
  @Operation({ summary: 'List your sessions', lists: SessionDto })
  listSessions(@CurrentCaller() caller: Caller, @Query() query: NewestFirstQuery): Promise<Page<SessionDto>> {
    return this.sessions.list(caller, query);
  }

  @Delete('sessions/:id')
  @Operation({ summary: 'End one of your sessions' })
  revokeSession(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.sessions.revoke(caller, id, 'session_revoked');
  }

  @Get('devices')
  @Operation({ summary: 'List your devices', lists: DeviceDto })
  listDevices(@CurrentCaller() caller: Caller, @Query() query: NewestFirstQuery): Promise<Page<DeviceDto>> {
    return this.devices.list(caller, query);
  }

  @Delete('devices/:id')
  @Operation({ summary: 'Forget a device, and stop trusting it' })
  forgetDevice(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.devices.forget(caller, id);
  }
}
