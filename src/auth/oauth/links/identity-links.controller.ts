import { Controller, Delete, Get, Param, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError, NotFoundError } from '../../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../../common/http/index.js';
import { type Page, PageQuery } from '../../../common/paging/index.js';
import { ReauthenticationRequiredError } from '../../auth.errors.js';
import { NeedsRecentSignIn } from '../../guards/route-marks.js';
import { IdentityDto } from './identity-links.dto.js';
import { IdentityLinksService } from './identity-links.service.js';

@Controller('auth/identities')
@ApiTags('Account')
@Roles('customer')
export class IdentityLinksController {
  constructor(private readonly links: IdentityLinksService) {}

  @Get()
  @Operation({ summary: 'List the providers that sign in to your account', lists: IdentityDto })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<Page<IdentityDto>> {
    return this.links.list(caller, query);
  }

  @Delete(':provider')
  @NeedsRecentSignIn()
  @Operation({
    summary: 'Unlink a provider, ending your other sessions',
    errors: [NotFoundError, InvalidStateError, ReauthenticationRequiredError],
  })
  unlink(@CurrentCaller() caller: Caller, @Param('provider') provider: string): Promise<void> {
    return this.links.unlink(caller, provider);
  }
}
