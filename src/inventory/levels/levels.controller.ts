import { Body, Controller, Get, Param, Patch, Put, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Changes } from '../../common/changes/index.js';
import {
  type Caller,
  CurrentCaller,
  type Format,
  IfMatch,
  LIST_FILES,
  Operation,
  Precondition,
  Roles,
  WantedFormat,
} from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { Downloads } from '../../files/downloads/index.js';
import {
  LotConflictError,
  SerialConflictError,
  StockLimitExceededError,
  StockReservedError,
} from '../inventory.errors.js';
import { LevelDto, LevelsListQuery, ProductInventoryDto, SetBinDto, SetStockDto } from './levels.dto.js';
import { LevelsService } from './levels.service.js';

@Controller()
@ApiTags('Inventory')
export class LevelsController {
  constructor(
    private readonly levels: LevelsService,
    private readonly changes: Changes,
    private readonly downloads: Downloads,
  ) {}

  @Get('inventory')
  @Roles('employee')
  @Operation({ summary: 'List stock levels, now or at a past moment', lists: LevelDto, files: LIST_FILES })
  async list(
    @Query() query: LevelsListQuery,
    @WantedFormat() format: Format,
  ): Promise<Page<LevelDto> | StreamableFile> {
    if (format === 'json') return this.levels.list(query);
    if (query.updated_since) await this.changes.catchUp();
    return this.downloads.table(format, await this.levels.table(query));
  }

  @Get('products/:id/inventory')
  @Roles('employee')
  @Operation({ summary: "Read a product's stock by location", returns: ProductInventoryDto })
  get(@Param('id') id: string): Promise<ProductInventoryDto> {
    return this.levels.ofProduct(id);
  }

  @Put('products/:id/inventory')
  @Roles('employee')
  @Operation({
    summary: 'Set what is on hand, booking the difference as a count',
    returns: ProductInventoryDto,
    errors: [LotConflictError, SerialConflictError, StockReservedError, StockLimitExceededError],
  })
  set(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: SetStockDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ProductInventoryDto> {
    return this.levels.set(caller, id, body, ifMatch);
  }

  @Patch('products/:id/inventory')
  @Roles('employee')
  @Operation({ summary: 'Say in which bin a product is kept', returns: ProductInventoryDto })
  setBin(
    @Param('id') id: string,
    @Body() body: SetBinDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ProductInventoryDto> {
    return this.levels.setBin(id, body, ifMatch);
  }
}
