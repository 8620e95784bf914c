import { Controller, Get, Param } from '@nestjs/common';
import { Operation, Roles } from '../../common/http/index.js';
import { ActorDto } from './actors.dto.js';
import { UsersService } from './users.service.js';

@Controller('actors')
@Roles('employee')
export class ActorsController {
  constructor(private readonly users: UsersService) {}

  @Get(':id')
  @Operation({ summary: "Read who a record's `actorId` is", returns: ActorDto })
  get(@Param('id') id: string): Promise<ActorDto> {
    return this.users.actor(id);
  }
}
