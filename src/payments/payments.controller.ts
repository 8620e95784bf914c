import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { InvalidStateError, NotFoundError } from '../common/errors/index.js';
import { type Caller, CurrentCaller, OpenToGuests, Operation, Roles } from '../common/http/index.js';
import { CurrentRequestKey, type RequestKey } from '../common/idempotency/index.js';
import type { Page } from '../common/paging/index.js';
import { CreditLimitExceededError } from '../customers/index.js';
import { TendersDoNotMatchError } from '../tills/index.js';
import { PayingService } from './paying.service.js';
import { CreatePaymentDto, PaymentDto, PaymentsQuery } from './payments.dto.js';
import {
  InsufficientFundsError,
  PaymentBelowMinimumError,
  PaymentDeclinedError,
  PaymentLimitExceededError,
  PaymentMethodError,
  PaymentMismatchError,
} from './payments.errors.js';
import { PaymentsService } from './payments.service.js';

const CHARGE_ERRORS = [
  NotFoundError,
  InvalidStateError,
  PaymentDeclinedError,
  InsufficientFundsError,
  PaymentMethodError,
  PaymentLimitExceededError,
  PaymentBelowMinimumError,
];

const CHARGES = {
  creates: PaymentDto,
  acceptedWhen: (payment: PaymentDto): boolean => payment.status !== 'completed',
  location: (payment: PaymentDto): string => `/payments/${payment.id}`,
  bindsIdempotencyKey: true,
};

@Controller('payments')
export class PaymentsController {
  constructor(
    private readonly payments: PaymentsService,
    private readonly paying: PayingService,
  ) {}

  @Get()
  @Roles('customer')
  @OpenToGuests()
  @Operation({ summary: 'List payments', description: 'Customers see their own only.', lists: PaymentDto })
  list(@CurrentCaller() caller: Caller, @Query() query: PaymentsQuery): Promise<Page<PaymentDto>> {
    return this.payments.list(caller, query);
  }

  @Post()
  @Roles('customer')
  @OpenToGuests()
  @Operation({
    ...CHARGES,
    summary: "Pay an order's total",
    description:
      'The sandbox takes the tokens `pm_ok`, `pm_declined`, `pm_insufficient_funds`, `pm_expired_card`, `pm_requires_action`, `pm_gateway_down` and `pm_capture_timeout`.',
    errors: [...CHARGE_ERRORS, PaymentMismatchError, TendersDoNotMatchError, CreditLimitExceededError],
  })
  pay(
    @CurrentCaller() caller: Caller,
    @Body() body: CreatePaymentDto,
    @CurrentRequestKey() key?: RequestKey,
  ): Promise<PaymentDto> {
    return this.paying.pay(caller, body, key);
  }

  @Get(':id')
  @Roles('customer')
  @OpenToGuests()
  @Operation({ summary: 'Read a payment with its attempts', returns: PaymentDto })
  get(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<PaymentDto> {
    return this.payments.get(caller, id);
  }

  @Post(':id/confirmation')
  @Roles('customer')
  @OpenToGuests()
  @Operation({ ...CHARGES, summary: 'Continue a payment after 3-D Secure', errors: CHARGE_ERRORS })
  confirm(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @CurrentRequestKey() key?: RequestKey,
  ): Promise<PaymentDto> {
    return this.paying.confirm(caller, id, key);
  }
}
