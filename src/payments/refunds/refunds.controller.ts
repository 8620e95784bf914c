import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { CurrentRequestKey, type RequestKey } from '../../common/idempotency/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import { QuantityExceededError } from '../../orders/index.js';
import { TendersDoNotMatchError } from '../../tills/index.js';
import { RefundExceedsPaymentError, RefundFailedError } from '../payments.errors.js';
import { RefundReader } from './refund-reader.js';
import { CreateRefundDto, RefundDto } from './refunds.dto.js';
import { RefundsService } from './refunds.service.js';

@Controller('payments/:id/refunds')
@ApiTags('Payments')
export class RefundsController {
  constructor(
    private readonly refunds: RefundsService,
    private readonly reader: RefundReader,
  ) {}

  @Post()
  @Roles('manager')
  @Operation({
    summary: 'Refund a payment: by line, by amount or in full',
    description: 'A full refund releases whatever is unshipped, and cancels an order of which nothing shipped.',
    creates: RefundDto,
    acceptedWhen: (refund) => refund.status === 'pending',
    bindsIdempotencyKey: true,
    errors: [
      InvalidStateError,
      QuantityExceededError,
      RefundExceedsPaymentError,
      RefundFailedError,
      TendersDoNotMatchError,
    ],
  })
  create(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateRefundDto,
    @CurrentRequestKey() key?: RequestKey,
  ): Promise<RefundDto> {
    return this.refunds.create(caller, id, body, key);
  }

  @Post(':refundId/cancellation')
  @Roles('manager')
  @Operation({
    summary: 'Give up a refund that the gateway has not taken up in a day',
    description: 'The gateway is asked first. The refund fails, and its amount can be refunded again.',
    returns: RefundDto,
    bindsIdempotencyKey: true,
    errors: [InvalidStateError],
  })
  cancel(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('refundId') refundId: string,
    @CurrentRequestKey() key?: RequestKey,
  ): Promise<RefundDto> {
    return this.refunds.cancel(caller, id, refundId, key);
  }

  @Get()
  @Roles('customer')
  @Operation({ summary: "List a payment's refunds", lists: RefundDto })
  list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: NewestFirstQuery,
  ): Promise<Page<RefundDto>> {
    return this.reader.list(caller, id, query);
  }

  @Get(':refundId')
  @Roles('customer')
  @Operation({ summary: 'Read a refund', returns: RefundDto })
  get(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('refundId') refundId: string,
  ): Promise<RefundDto> {
    return this.reader.get(caller, id, refundId);
  }
}
