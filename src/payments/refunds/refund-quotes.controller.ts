import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { QuantityExceededError } from '../../orders/index.js';
import { RefundExceedsPaymentError } from '../payments.errors.js';
import { CreateRefundQuoteDto, RefundQuoteDto } from './refunds.dto.js';
import { RefundsService } from './refunds.service.js';

@Controller('payments/:id/refund-quotes')
@ApiTags('Payments')
export class RefundQuotesController {
  constructor(private readonly refunds: RefundsService) {}

  @Post()
  @Roles('employee')
  @Operation({
    summary: 'Work out what a refund of some units or of the shipping would give back',
    description: 'It refunds nothing.',
    returns: RefundQuoteDto,
    errors: [InvalidStateError, QuantityExceededError, RefundExceedsPaymentError],
  })
  create(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateRefundQuoteDto,
  ): Promise<RefundQuoteDto> {
    return this.refunds.quote(caller, id, body);
  }
}
