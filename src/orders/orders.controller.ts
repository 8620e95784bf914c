import { Body, Controller, Get, Param, Post, Query, type StreamableFile, UseGuards } from '@nestjs/common';
import { InvalidStateError } from '../common/errors/index.js';
import {
  type Caller,
  CurrentCaller,
  type Format,
  LIST_FILES,
  OpenToGuests,
  Operation,
  Roles,
  WantedFormat,
} from '../common/http/index.js';
import type { Page } from '../common/paging/index.js';
import { Downloads } from '../files/downloads/index.js';
import { InsufficientStockError } from '../inventory/index.js';
import { CouponGuessesGuard } from '../pricing/index.js';
import { CancellationService } from './lifecycle/cancellation.service.js';
import { CancelOrderDto, OrderDto, OrdersQuery } from './orders.dto.js';
import { HoldLimitExceededError, QuantityExceededError, TooManyUnpaidOrdersError } from './orders.errors.js';
import { OrdersService } from './orders.service.js';
import { OrderPlacementService } from './placement/order-placement.service.js';
import { PRICING_ERRORS } from './placement/order-quotes.controller.js';
import { CreateOrderDto } from './placement/placement.dto.js';

@Controller('orders')
export class OrdersController {
  constructor(
    private readonly orders: OrdersService,
    private readonly placement: OrderPlacementService,
    private readonly cancellation: CancellationService,
    private readonly downloads: Downloads,
  ) {}

  @Get()
  @Roles('customer')
  @OpenToGuests()
  @Operation({
    summary: 'List orders',
    description: 'Customers see their own only.',
    lists: OrderDto,
    files: LIST_FILES,
  })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() query: OrdersQuery,
    @WantedFormat() format: Format,
  ): Promise<Page<OrderDto> | StreamableFile> {
    return format === 'json'
      ? this.orders.list(caller, query)
      : this.downloads.table(format, await this.orders.table(caller, query));
  }

  @Post()
  @Roles('customer')
  @OpenToGuests()
  @UseGuards(CouponGuessesGuard)
  @Operation({
    summary: 'Place an order, reserving all of its lines or none',
    creates: OrderDto,
    example: { lines: [{ sku: 'MUG-01', quantity: 2 }] },
    errors: [...PRICING_ERRORS, InsufficientStockError, TooManyUnpaidOrdersError, HoldLimitExceededError],
  })
  place(@CurrentCaller() caller: Caller, @Body() body: CreateOrderDto): Promise<OrderDto> {
    return this.placement.create(caller, body);
  }

  @Get(':id')
  @Roles('customer')
  @OpenToGuests()
  @Operation({ summary: 'Read an order', returns: OrderDto })
  get(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<OrderDto> {
    return this.orders.get(caller, id);
  }

  @Post(':id/cancellation')
  @Roles('customer')
  @OpenToGuests()
  @Operation({
    summary: 'Cancel an unpaid order, or release lines of a paid one',
    description: 'Releasing lines refunds nothing: refund the payment separately.',
    returns: OrderDto,
    errors: [InvalidStateError, QuantityExceededError],
  })
  cancel(@CurrentCaller() caller: Caller, @Param('id') id: string, @Body() body: CancelOrderDto): Promise<OrderDto> {
    return this.cancellation.cancel(caller, id, body);
  }
}
