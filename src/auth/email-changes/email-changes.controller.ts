import { Body, Controller, Delete, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AlreadyExistsError, InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { InvalidLinkError } from '../auth.errors.js';
import { ForPeople } from '../guards/route-marks.js';
import { LinkTokenDto } from '../passwords/passwords.dto.js';
import { EmailChangesService } from './email-changes.service.js';

@Controller('auth/email-change')
@ApiTags('Account')
@Roles('customer')
export class EmailChangesController {
  constructor(private readonly changes: EmailChangesService) {}

  @Post('confirmation')
  @ForPeople()
  @Operation({
    summary: 'Confirm your new address with the mailed link',
    description: 'A change begins with `email` in `PATCH /auth/me`.',
    errors: [InvalidLinkError, AlreadyExistsError],
  })
  confirm(@CurrentCaller() caller: Caller, @Body() body: LinkTokenDto): Promise<void> {
    return this.changes.confirmOwnChange(caller, body.token);
  }

  @Delete()
  @ForPeople()
  @Operation({ summary: 'Cancel the change of your address', errors: [InvalidStateError] })
  cancel(@CurrentCaller() caller: Caller): Promise<void> {
    return this.changes.cancel(caller.id, 'user');
  }
}
