import { Body, Controller, Get, Patch } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { BusinessError, InvalidStateError } from '../common/errors/index.js';
import { IfMatch, Operation, Precondition, Roles } from '../common/http/index.js';
import { PatchStoreDto, StoreDto } from './store.dto.js';
import { SettingLockedError } from './store.errors.js';
import { StoreService } from './store.service.js';

@Controller('store')
export class StoreController {
  constructor(private readonly store: StoreService) {}

  @Get()
  @Roles('customer')
  @Operation({ summary: "Read the store's settings", returns: StoreDto })
  // Generated clients know the operation by this name.
  @ApiOperation({ operationId: 'System_store' })
  get(): StoreDto {
    return this.store.get();
  }

  @Patch()
  @Roles('admin')
  @Operation({
    summary: "Change the store's settings",
    description: 'They hold at once on the replica that answers, and on the others within 2 seconds.',
    returns: StoreDto,
    errors: [SettingLockedError, InvalidStateError, BusinessError],
  })
  patch(@Body() body: PatchStoreDto, @IfMatch() ifMatch: Precondition): Promise<StoreDto> {
    return this.store.update(body, ifMatch);
  }
}
