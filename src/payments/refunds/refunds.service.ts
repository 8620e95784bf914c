import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { StoreSettings } from '../../common/config/index.js';
import { Database, findRecord, onlyRow, type Transaction } from '../../common/database/index.js';
import { InvalidStateError, ServiceUnavailableError } from '../../common/errors/index.js';
import { type Caller, isStaff } from '../../common/http/index.js';
import { IdempotencyKeys, type RequestKey } from '../../common/idempotency/index.js';
import { type NewestFirstQuery, type Page, pageOf } from '../../common/paging/index.js';
import { OrdersService } from '../../orders/index.js';
import { BooksReader } from '../books/books-reader.js';
import type { GatewayErrorMeaning } from '../gateways/gateway-error.js';
import { Gateways } from '../gateways/gateways.js';
import { isKeyFresh } from '../gateways/repeated-refund.js';
import type { Payment } from '../payment.entity.js';
import { RefundExceedsPaymentError, RefundFailedError } from '../payments.errors.js';
import { FIND_PAYMENT } from '../payments.queries.js';
import { PaymentsService } from '../payments.service.js';
import { RefundMachine } from './refund-machine.js';
import { Refund } from './refund.entity.js';
import type { CreateRefundDto, RefundDto } from './refunds.dto.js';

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

@Injectable()
export class RefundsService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly keys: IdempotencyKeys,
    private readonly orders: OrdersService,
    private readonly payments: PaymentsService,
    private readonly gateways: Gateways,
    private readonly machine: RefundMachine,
    private readonly books: BooksReader,
    private readonly logger: PinoLogger,
  ) {}

  /** @throws NotFoundError */
  async list(caller: Caller, paymentId: string, query: NewestFirstQuery): Promise<Page<RefundDto>> {
    await this.payments.find(caller, paymentId);
    return (await pageOf(this.db.manager.createQueryBuilder(Refund, 'refund').where({ paymentId }), query)).map(
      (refund) => this.toDto(caller, refund),
    );
  }

  /** @throws NotFoundError */
  async get(caller: Caller, paymentId: string, id: string): Promise<RefundDto> {
    await this.payments.find(caller, paymentId);
    return this.toDto(caller, await findRecord(this.db, Refund, { id, paymentId }, 'The refund'));
  }

  /**
   * A manual payment's refund is only recorded: staff hand the money back themselves.
   *
   * @returns a refund that is completed or pending
   * @throws NotFoundError, InvalidStateError, RefundExceedsPaymentError, RefundFailedError
   */
  async create(caller: Caller, paymentId: string, input: CreateRefundDto, key?: RequestKey): Promise<RefundDto> {
    const payment = await this.payments.find(caller, paymentId);
    const { refund, isToBeSent } = await this.db.transaction(async (tx) => {
      const repeatedId = await this.keys.claimRecord(tx, key);
      if (repeatedId) {
        key?.onReplay?.();
        return { refund: await tx.manager.findOneByOrFail(Refund, { id: repeatedId }), isToBeSent: false };
      }
      const claimed = await this.claim(tx, caller, payment, input);
      await this.keys.record(tx, key, { recordId: claimed.id });
      return { refund: claimed, isToBeSent: claimed.status === 'pending' };
    });
    const outcome = this.toDto(caller, isToBeSent ? await this.send(refund, payment) : refund);
    if (outcome.status === 'failed') throw refundFailed(outcome);
    return outcome;
  }

  /**
   * Gives up a refund that the gateway never took up, which frees its amount.
   *
   * @throws NotFoundError, InvalidStateError, ServiceUnavailableError
   */
  async cancel(caller: Caller, paymentId: string, id: string, key?: RequestKey): Promise<RefundDto> {
    if (key && (await this.db.transaction((tx) => this.keys.claimRecord(tx, key)))) {
      key.onReplay?.();
      return this.get(caller, paymentId, id);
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
    return this.get(caller, paymentId, id);
  }

  private async claim(
    tx: Transaction,
    caller: Caller,
    { id, orderId }: Payment,
    input: CreateRefundDto,
  ): Promise<Refund> {
    await this.orders.lock(tx, orderId);
    const payment = onlyRow(await tx.query(FIND_PAYMENT, { id }));
    if (payment.status !== 'completed')
      throw new InvalidStateError(`The payment is ${payment.status}, so there is nothing to refund.`);
    const gateway = payment.gateway && this.gateways.named(payment.gateway);
    const refundable = payment.amount - payment.refundClaimed;
    const { amount = refundable, reason = null } = input;
    const refund = await this.machine.claim(tx, payment, { amount, reason, actorId: caller.id });
    if (!refund)
      throw new RefundExceedsPaymentError(`Only ${refundable} of this payment can still be refunded.`, {
        field: 'amount',
        details: { refundable },
      });
    if (!gateway) await this.machine.apply(tx, refund, { status: 'completed' });
    return tx.manager.findOneByOrFail(Refund, { id: refund.id });
  }

  /** The money may have gone, so a failure of ours is answered with the pending refund, which the reconciler settles. */
  private async send(refund: Refund, { gateway, transactionId }: Payment): Promise<Refund> {
    let known = refund;
    try {
      await this.machine.advance(refund);
      known = await this.db.manager.findOneByOrFail(Refund, { id: refund.id });
      // A refusal mostly means that something happened at the gateway which we have yet to hear of.
      if (known.status === 'failed' && gateway && transactionId) await this.books.readRefundsOf(gateway, transactionId);
    } catch (error) {
      this.logger.error({ error, refundId: refund.id }, "A refund's outcome could not be recorded or read");
    }
    return known;
  }

  private toDto(caller: Caller, { nextCheckAt, round, actorId, reason, gatewayError, ...shown }: Refund): RefundDto {
    return {
      ...shown,
      currency: this.store.currency,
      origin: actorId ? 'shop' : 'gateway',
      ...(isStaff(caller) ? { actorId, reason, gatewayError } : { actorId: null, reason: null, gatewayError: null }),
    };
  }
}
