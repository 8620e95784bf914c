import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import { ReturnDto } from './returns.dto.js';
import { ReturnsService } from './returns.service.js';

/** A return is made in `checkout`, since it can bring a refund with it. */
@Controller('orders/:id/returns')
@ApiTags('Orders')
export class ReturnsController {
  constructor(private readonly returns: ReturnsService) {}

  @Get()
  @Roles('customer')
  @Operation({ summary: "List an order's returns", lists: ReturnDto })
  @ApiOperation({ operationId: 'Shipping_listReturns' })
  listReturns(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: NewestFirstQuery,
  ): Promise<Page<ReturnDto>> {
    return this.returns.list(caller, id, query);
  }

  @Get(':returnId')
  @Roles('customer')
  @Operation({ summary: 'Read a return', returns: ReturnDto })
  @ApiOperation({ operationId: 'Shipping_getReturn' })
  getReturn(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('returnId') returnId: string,
  ): Promise<ReturnDto> {
    return this.returns.get(caller, id, returnId);
  }
}
