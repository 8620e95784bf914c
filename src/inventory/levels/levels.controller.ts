import { Body, Controller, Get, Param, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller, IfMatch, Operation, type Page, Precondition, Roles } from '../../common/index.js';
import { StockLimitExceededError, StockReservedError } from '../inventory.errors.js';
import { LevelDto, LevelsQuery, ProductInventoryDto, SetStockDto } from './levels.dto.js';
import { LevelsService } from './levels.service.js';

@Controller()
@ApiTags('Inventory')
export class LevelsController {
  constructor(private readonly levels: LevelsService) {}

  @Get('inventory')
  @Roles('employee')
  @Operation({ summary: 'List stock levels, now or at a past moment', lists: LevelDto })
  list(@Query() query: LevelsQuery): Promise<Page<LevelDto>> {
    return this.levels.list(query);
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
    errors: [StockReservedError, StockLimitExceededError],
  })
  set(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: SetStockDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<ProductInventoryDto> {
    return this.levels.set(caller, id, body, ifMatch);
  }
}
