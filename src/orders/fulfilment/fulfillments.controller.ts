import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import {
  type Caller,
  CurrentCaller,
  IfMatch,
  OpenToGuests,
  Operation,
  Precondition,
  Roles,
} from '../../common/http/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import {
  CorrectionDto,
  InsufficientStockError,
  LotConflictError,
  SerialConflictError,
  StockLimitExceededError,
} from '../../inventory/index.js';
import { QuantityExceededError } from '../orders.errors.js';
import { FulfillmentCorrectionsService } from './fulfillment-corrections.service.js';
import { CreateFulfillmentDto, FulfillmentDto, PatchFulfillmentDto } from './fulfillments.dto.js';
import { FulfillmentsService } from './fulfillments.service.js';

@Controller('orders/:id/fulfillments')
@ApiTags('Orders')
export class FulfillmentsController {
  constructor(
    private readonly fulfillments: FulfillmentsService,
    private readonly corrections: FulfillmentCorrectionsService,
  ) {}

  @Post()
  @Roles('employee')
  @Operation({
    summary: 'Ship some or all of a paid order',
    creates: FulfillmentDto,
    errors: [InsufficientStockError, InvalidStateError, QuantityExceededError, LotConflictError],
  })
  @ApiOperation({ operationId: 'Shipping_fulfill' })
  fulfill(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateFulfillmentDto,
  ): Promise<FulfillmentDto> {
    return this.fulfillments.create(caller, id, body);
  }

  @Get()
  @Roles('customer')
  @OpenToGuests()
  @Operation({ summary: "List an order's shipments", lists: FulfillmentDto })
  @ApiOperation({ operationId: 'Shipping_listFulfillments' })
  listFulfillments(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: NewestFirstQuery,
  ): Promise<Page<FulfillmentDto>> {
    return this.fulfillments.list(caller, id, query);
  }

  @Get(':fulfillmentId')
  @Roles('customer')
  @OpenToGuests()
  @Operation({ summary: 'Read a shipment', returns: FulfillmentDto })
  @ApiOperation({ operationId: 'Shipping_getFulfillment' })
  getFulfillment(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('fulfillmentId') fulfillmentId: string,
  ): Promise<FulfillmentDto> {
    return this.fulfillments.get(caller, id, fulfillmentId);
  }

  @Patch(':fulfillmentId')
  @Roles('employee')
  @Operation({ summary: "Mend a shipment's tracking", returns: FulfillmentDto, errors: [InvalidStateError] })
  patch(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('fulfillmentId') fulfillmentId: string,
    @Body() body: PatchFulfillmentDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<FulfillmentDto> {
    return this.corrections.patch(caller, id, fulfillmentId, body, ifMatch);
  }

  @Post(':fulfillmentId/reversal')
  @Roles('employee')
  @Operation({
    summary: 'Undo a shipment',
    description: 'Its units are on hand and reserved again, at the cost they left with.',
    returns: FulfillmentDto,
    errors: [InvalidStateError, SerialConflictError, StockLimitExceededError],
  })
  reverse(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('fulfillmentId') fulfillmentId: string,
    @Body() body: CorrectionDto,
  ): Promise<FulfillmentDto> {
    return this.corrections.reverse(caller, id, fulfillmentId, body);
  }
}
