import { Body, Controller, Param, Post, Put, UseGuards } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Caller,
  CurrentCaller,
  IfMatch,
  OpenToGuests,
  Operation,
  Precondition,
  Roles,
} from '../../common/http/index.js';
import { InsufficientStockError } from '../../inventory/index.js';
import { CouponGuessesGuard } from '../../pricing/index.js';
import { OrderDto } from '../orders.dto.js';
import { HoldLimitExceededError } from '../orders.errors.js';
import { PRICING_ERRORS } from '../placement/order-quotes.controller.js';
import { OrderQuoteDto } from '../placement/placement.dto.js';
import { EditOrderDto } from './editing.dto.js';
import { OrderEditingService } from './order-editing.service.js';

@Controller('orders/:id')
@ApiTags('Orders')
export class OrderEditingController {
  constructor(private readonly editing: OrderEditingService) {}

  @Put('lines')
  @Roles('customer')
  @OpenToGuests()
  @UseGuards(CouponGuessesGuard)
  @Operation({
    summary: 'Replace the lines of an unpaid order, and price it again',
    description: 'It changes all or nothing, and is refused while a payment is undecided.',
    returns: OrderDto,
    example: { lines: [{ sku: 'MUG-01', quantity: 3 }] },
    errors: [...PRICING_ERRORS, InsufficientStockError, HoldLimitExceededError],
  })
  replace(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: EditOrderDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<OrderDto> {
    return this.editing.replaceLines(caller, id, body, ifMatch);
  }

  @Post('quotes')
  @Roles('employee')
  @Operation({
    summary: 'Work out what an unpaid order would cost after an edit',
    description: 'It takes the body of an edit, changes nothing and does not look at the stock.',
    returns: OrderQuoteDto,
    example: { lines: [{ sku: 'MUG-01', quantity: 3 }] },
    errors: PRICING_ERRORS,
  })
  quote(@CurrentCaller() caller: Caller, @Param('id') id: string, @Body() body: EditOrderDto): Promise<OrderQuoteDto> {
    return this.editing.quote(caller, id, body);
  }
}
