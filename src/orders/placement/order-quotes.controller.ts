import { Body, Controller, Post, UseGuards } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, OpenToGuests, Operation, Roles } from '../../common/http/index.js';
import {
  CouponGuessesGuard,
  CouponNotValidError,
  OrderTotalError,
  ShippingUnavailableError,
} from '../../pricing/index.js';
import { StorefrontClosedError } from '../../store/index.js';
import { PriceChangedError, ProductNotOrderableError } from '../orders.errors.js';
import { OrderQuotes } from './order-quotes.js';
import { CreateOrderDto, OrderQuoteDto } from './placement.dto.js';

export const PRICING_ERRORS = [
  NotFoundError,
  InvalidStateError,
  ProductNotOrderableError,
  OrderTotalError,
  CouponNotValidError,
  ShippingUnavailableError,
  PriceChangedError,
  StorefrontClosedError,
];

@Controller('order-quotes')
@ApiTags('Orders')
@Roles('customer')
export class OrderQuotesController {
  constructor(private readonly quotes: OrderQuotes) {}

  @Post()
  @OpenToGuests()
  @UseGuards(CouponGuessesGuard)
  @Operation({
    summary: 'Work out what an order would cost',
    description: 'It reserves nothing, uses no coupon and does not look at the stock.',
    returns: OrderQuoteDto,
    example: { lines: [{ sku: 'MUG-01', quantity: 2 }] },
    errors: PRICING_ERRORS,
  })
  create(@CurrentCaller() caller: Caller, @Body() body: CreateOrderDto): Promise<OrderQuoteDto> {
    return this.quotes.quote(caller, body);
  }
}
