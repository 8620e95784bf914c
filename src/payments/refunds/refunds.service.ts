import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Database, findRecord, onlyRow, type Transaction } from '../../common/database/index.js';
import { InvalidStateError, ServiceUnavailableError, ValidationError } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { IdempotencyKeys, type RequestKey } from '../../common/idempotency/index.js';
import { sumOf } from '../../common/money.js';
import { type Order, OrdersService } from '../../orders/index.js';
import { StoreRecord } from '../../store/index.js';
import { Tenders } from '../../tills/index.js';
import { BooksReader } from '../books/books-reader.js';
import type { GatewayErrorMeaning } from '../gateways/gateway-error.js';
import { Gateways } from '../gateways/gateways.js';
import { isKeyFresh } from '../gateways/repeated-refund.js';
import { checkNotTendered } from '../payment-checks.js';
import type { Payment } from '../payment.entity.js';
import { RefundExceedsPaymentError, RefundFailedError } from '../payments.errors.js';
import { FIND_PAYMENT } from '../payments.queries.js';
import { PaymentsService } from '../payments.service.js';
import type { Part } from './allocation.js';
import { RefundMachine } from './refund-machine.js';
import { RefundParts } from './refund-parts.js';
import { RefundReader, type WholeRefund } from './refund-reader.js';
import { Refund } from './refund.entity.js';
import type { CreateRefundDto, CreateRefundQuoteDto, RefundDto, RefundQuoteDto } from './refunds.dto.js';

/** It holds all that the answer needs, so that no read can fail once the gateway has been called. */
export interface ClaimedRefund extends WholeRefund {
  payment: Payment;
}

const REFUNDED_THERE = 'The gateway has less of this payment left than that, because it was already refunded there.';

const REFUSALS: Partial<Record<GatewayErrorMeaning, string>> = {
  already_refunded: REFUNDED_THERE,
  above_maximum: REFUNDED_THERE,
  disputed: 'The cardholder has disputed this payment, so the gateway will not refund it. Answer the dispute there.',
};

function refundFailed({ id, gatewayError }: RefundDto): RefundFailedError {
  const said = gatewayError ? ` (${gatewayError.code})` : '';
  const message = gatewayError?.meaning && REFUSALS[gatewayError.meaning];
  return new RefundFailedError(message ?? `The gateway refused the refund${said}. No money went back.`, {
    details: { refundId: id, gatewayError },
  });
}

function checkChoice({ amount, lines, shipping }: CreateRefundDto): void {
  if (amount !== undefined && (lines ?? shipping) !== undefined)
    throw new ValidationError({ field: 'amount', message: 'amount must not be given beside lines or shipping' });
  // Otherwise a form with nothing ticked would refund the whole payment.
  if (shipping === false && !lines)
    throw new ValidationError({ field: 'lines', message: 'lines is required when shipping is false' });
}

function checkCompleted({ status }: Payment): void {
  if (status !== 'completed') throw new InvalidStateError(`The payment is ${status}, so there is nothing to refund.`);
}

@Injectable()
export class RefundsService {
  constructor(
    private readonly db: Database,
    private readonly storeRecord: StoreRecord,
    private readonly keys: IdempotencyKeys,
    private readonly orders: OrdersService,
    private readonly payments: PaymentsService,
    private readonly gateways: Gateways,
    private readonly machine: RefundMachine,
    private readonly parts: RefundParts,
    private readonly reader: RefundReader,
    private readonly tenders: Tenders,
    private readonly books: BooksReader,
    private readonly logger: PinoLogger,
  ) {}

  /**
   * A manual payment's refund is only recorded: staff hand the money back themselves.
   *
   * @returns a refund that is completed or pending
   * @throws ValidationError, NotFoundError, InvalidStateError, QuantityExceededError, RefundExceedsPaymentError,
   * RefundFailedError, TendersDoNotMatchError
   */
  async create(caller: Caller, paymentId: string, input: CreateRefundDto, key?: RequestKey): Promise<RefundDto> {
    checkChoice(input);
    const payment = await this.payments.find(caller, paymentId);
    const begun = await this.db.transaction(async (tx): Promise<ClaimedRefund | { repeatedId: string }> => {
      const repeatedId = await this.keys.claimRecord(tx, key);
      if (repeatedId) {
        key?.onReplay?.();
        return { repeatedId };
      }
      const claimed = await this.claim(tx, caller, payment, input);
      await this.keys.record(tx, key, { recordId: claimed.refund.id });
      return claimed;
    });
    const outcome = await ('repeatedId' in begun
      ? this.reader.get(caller, paymentId, begun.repeatedId)
      : this.send(caller, begun));
    if (outcome.status === 'failed') throw refundFailed(outcome);
    return outcome;
  }

  /** @throws ValidationError, NotFoundError, InvalidStateError, QuantityExceededError, RefundExceedsPaymentError */
  async quote(
    caller: Caller,
    paymentId: string,
    { lines, shipping = false }: CreateRefundQuoteDto,
  ): Promise<RefundQuoteDto> {
    checkChoice({ lines, shipping });
    const payment = await this.payments.find(caller, paymentId);
    checkCompleted(payment);
    const order = await this.orders.find(caller, payment.orderId);
    const parts = await this.parts.ofUnits(this.db, order, lines ?? [], shipping);
    return { amount: sumOf(parts, ({ amount }) => amount), tax: sumOf(parts, ({ tax }) => tax) };
  }

  /**
   * Claims a refund in another use case's transaction. After the commit, the caller passes it to `send`.
   *
   * @returns nothing for an order that cost nothing, and so has no payment
   * @throws NotFoundError, QuantityExceededError
   */
  async claimForUnits(
    tx: Transaction,
    caller: Caller,
    orderId: string,
    input: Omit<CreateRefundDto, 'amount'>,
  ): Promise<ClaimedRefund | undefined> {
    const payment = await this.payments.completedOf(tx, orderId);
    return payment ? this.claim(tx, caller, payment, input) : undefined;
  }

  /** The money may have gone, so a failure of ours is answered with the pending refund, which the reconciler settles. */
  async send(caller: Caller, claimed: ClaimedRefund): Promise<RefundDto> {
    const { refund } = claimed;
    const { gateway, transactionId } = claimed.payment;
    if (refund.status !== 'pending') return this.reader.toDto(caller, claimed);
    let known = refund;
    try {
      await this.machine.advance(refund);
      known = await this.db.manager.findOneByOrFail(Refund, { id: refund.id });
      // A refusal mostly means that something happened at the gateway which we have yet to hear of.
      if (known.status === 'failed' && gateway && transactionId) await this.books.readRefundsOf(gateway, transactionId);
    } catch (error) {
      this.logger.error({ error, refundId: refund.id }, "A refund's outcome could not be recorded or read");
    }
    return this.reader.toDto(caller, { ...claimed, refund: known });
  }

  /**
   * Gives up a refund that the gateway never took up, which frees its amount.
   *
   * @throws NotFoundError, InvalidStateError, ServiceUnavailableError
   */
  async cancel(caller: Caller, paymentId: string, id: string, key?: RequestKey): Promise<RefundDto> {
    if (key && (await this.db.transaction((tx) => this.keys.claimRecord(tx, key)))) {
      key.onReplay?.();
      return this.reader.get(caller, paymentId, id);
    }
    const refund = await findRecord(this.db, Refund, { id, paymentId }, 'The refund');
    if (refund.status !== 'pending') throw new InvalidStateError(`The refund is ${refund.status} already.`);
    if (isKeyFresh(refund))
      throw new InvalidStateError('The gateway may still make this refund. Wait until it is a day old.');
    if ((await this.machine.advance(refund)).status === 'unanswered')
      throw new ServiceUnavailableError('The gateway did not say whether it has this refund.');
    await this.db.transaction(async (tx) => {
      await this.orders.lock(tx, refund.orderId);
      if ((await tx.manager.findOneByOrFail(Refund, { id })).transactionId)
        throw new InvalidStateError('The gateway has this refund, so it cannot be given up here.');
      await this.machine.apply(tx, refund, { status: 'failed' });
      await this.keys.record(tx, key, { recordId: id });
    });
    return this.reader.get(caller, paymentId, id);
  }

  private async claim(
    tx: Transaction,
    caller: Caller,
    { id, orderId }: Payment,
    input: CreateRefundDto,
  ): Promise<ClaimedRefund> {
    await this.storeRecord.holdCurrency(tx);
    const order = await this.orders.lock(tx, orderId);
    const payment = onlyRow(await tx.query(FIND_PAYMENT, { id }));
    checkCompleted(payment);
    const gateway = payment.gateway && this.gateways.named(payment.gateway);
    if (gateway) checkNotTendered(input);
    const parts = await this.partsFor(tx, order, payment, input);
    const refund = await this.machine.claim(tx, payment, parts, { reason: input.reason ?? null, actorId: caller.id });
    if (!gateway || refund.amount === 0) await this.machine.apply(tx, refund, { status: 'completed' });
    const owed = { ...refund, customerId: payment.customerId, refundable: payment.amount - payment.refundClaimed };
    const tenders = gateway ? [] : await this.tenders.forRefund(tx, owed, input);
    return { refund: await tx.manager.findOneByOrFail(Refund, { id: refund.id }), parts, tenders, payment };
  }

  private partsFor(tx: Transaction, order: Order, payment: Payment, input: CreateRefundDto): Promise<Part[]> {
    const refundable = payment.amount - payment.refundClaimed;
    const { amount = refundable, lines = [], shipping = false } = input;
    if (lines.length > 0 || shipping) return this.parts.ofUnits(tx, order, lines, shipping);
    if (amount === 0 || amount > refundable)
      throw new RefundExceedsPaymentError(`Only ${refundable} of this payment can still be refunded.`, {
        field: 'amount',
        details: { refundable },
      });
    return this.parts.ofAmount(tx, order, amount);
  }
}
