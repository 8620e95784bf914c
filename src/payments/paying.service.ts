import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { StoreSettings } from '../common/config/index.js';
import { Database, onlyRow, type Transaction } from '../common/database/index.js';
import { InvalidStateError, ServiceUnavailableError } from '../common/errors/index.js';
import type { Caller } from '../common/http/index.js';
import { IdempotencyKeys, type RequestKey } from '../common/idempotency/index.js';
import { type Order, OrderLifecycle, OrdersService } from '../orders/index.js';
import { StoreRecord } from '../store/index.js';
import { type Tender, Tenders } from '../tills/index.js';
import { AttemptDriver, type GatewayChoice } from './attempts/attempt-driver.js';
import { AttemptMachine } from './attempts/attempt-machine.js';
import { CardLimits } from './card-limits.js';
import { Gateways } from './gateways/gateways.js';
import { checkMayPayByHand, checkOutcome, checkPayable, checkRequest } from './payment-checks.js';
import { PaymentOutcomes } from './payment-outcomes.js';
import type { Payment, PaymentMethod } from './payment.entity.js';
import type { CreatePaymentDto, PaymentDto } from './payments.dto.js';
import { FIND_PAYMENT, INSERT_PAYMENT } from './payments.queries.js';
import { PaymentsService } from './payments.service.js';

interface Begun {
  payment: Payment;
  tenders?: Tender[];
  /** The gateway calls, which must wait for the commit. */
  charge?: () => Promise<void>;
}

/** Takes payments. */
@Injectable()
export class PayingService {
  constructor(
    private readonly db: Database,
    private readonly store: StoreSettings,
    private readonly storeRecord: StoreRecord,
    private readonly logger: PinoLogger,
    private readonly keys: IdempotencyKeys,
    private readonly orders: OrdersService,
    private readonly lifecycle: OrderLifecycle,
    private readonly payments: PaymentsService,
    private readonly outcomes: PaymentOutcomes,
    private readonly tenders: Tenders,
    private readonly limits: CardLimits,
    private readonly gateways: Gateways,
    private readonly machine: AttemptMachine,
    private readonly driver: AttemptDriver,
  ) {}

  /**
   * @returns a payment that is completed or undecided
   * @throws NotFoundError, InvalidStateError, PaymentMismatchError, PaymentDeclinedError, InsufficientFundsError,
   * PaymentMethodError, PaymentLimitExceededError, RateLimitedError, ServiceUnavailableError
   */
  async pay(caller: Caller, input: CreatePaymentDto, key?: RequestKey): Promise<PaymentDto> {
    checkRequest(caller, input);
    const begun = await this.db.transaction(async (tx) => {
      const repeated = await this.repeatOf(tx, key);
      if (repeated) return repeated;
      const fresh: Begun =
        input.method === 'manual' ? await this.payByHand(tx, caller, input) : await this.beginCard(tx, caller, input);
      await this.keys.record(tx, key, { recordId: fresh.payment.id });
      return fresh;
    });
    return this.finish(caller, begun);
  }

  /**
   * Records money that no gateway handles, so the payment can share a transaction with placing and shipping.
   *
   * @throws ForbiddenError, NotFoundError, InvalidStateError, PaymentMismatchError, and as `Tenders.forPayment` does
   */
  async payByHand(
    tx: Transaction,
    caller: Caller,
    input: CreatePaymentDto,
  ): Promise<{ payment: Payment; tenders: Tender[] }> {
    checkMayPayByHand(caller);
    const { id } = await this.insert(tx, caller, await this.lockPayable(tx, caller, input), input, null);
    // With the order locked and the payment its only live one, just a loss of stock this moment can refuse the claim.
    if (!(await this.lifecycle.claimForCapture(tx, input.orderId)))
      throw new InvalidStateError('The order has just become short of stock, and cannot be paid.');
    const payment = await this.outcomes.complete(tx, id, null, { processingFee: 0, processingFeeEstimated: false });
    return { payment, tenders: await this.tenders.forPayment(tx, payment, input) };
  }

  /**
   * Goes on after 3-D Secure. Repeating it changes nothing.
   *
   * @throws the same as `pay`
   */
  async confirm(caller: Caller, id: string, key?: RequestKey): Promise<PaymentDto> {
    const payment = await this.payments.find(caller, id);
    if (key)
      await this.db.transaction(
        async (tx) => (await this.repeatOf(tx, key)) ?? this.keys.record(tx, key, { recordId: id }),
      );
    const attempt = (await this.payments.attemptsOf(id)).at(-1);
    if (!attempt || payment.status !== 'requires_action') return this.finish(caller, { payment });
    const resumed: Payment = { ...payment, status: 'pending', nextAction: null };
    return this.finish(caller, { payment: resumed, charge: () => this.driver.resume(attempt) });
  }

  /**
   * From here on money may have moved, so no failure of ours may be answered as if nothing was charged. The caller gets
   * the payment as it was last known, and the reconciler settles it.
   */
  private async finish(caller: Caller, { payment, tenders, charge }: Begun): Promise<PaymentDto> {
    let outcome: PaymentDto;
    try {
      await charge?.();
      outcome = await this.payments.get(caller, payment.id);
    } catch (error) {
      this.logger.error({ error, paymentId: payment.id }, "A payment's outcome could not be recorded or read");
      outcome = this.payments.toDto(caller, payment, { tenders });
    }
    return checkOutcome(outcome);
  }

  /** A payment that no gateway answered was a retryable failure, so its key starts afresh. */
  private async repeatOf(tx: Transaction, key: RequestKey | undefined): Promise<Begun | undefined> {
    const id = await this.keys.claimRecord(tx, key);
    const payment = id && onlyRow(await tx.query(FIND_PAYMENT, { id }));
    if (!payment || payment.failureCode === 'SERVICE_UNAVAILABLE') return undefined;
    key?.onReplay?.();
    return { payment };
  }

  private async lockPayable(tx: Transaction, caller: Caller, input: CreatePaymentDto): Promise<Order> {
    await this.storeRecord.holdCurrency(tx);
    const order = await this.orders.lock(tx, input.orderId, caller);
    checkPayable(order, input, this.store.currency);
    await this.lifecycle.checkNotShort(tx, order.id);
    return order;
  }

  private async beginCard(tx: Transaction, caller: Caller, input: CreatePaymentDto): Promise<Begun> {
    const order = await this.lockPayable(tx, caller, input);
    await this.limits.check(tx, caller, order);
    const [choice, fallback] = this.choicesFor(input);
    const payment = await this.insert(tx, caller, order, input, choice.gateway);
    const attempt = await this.machine.begin(tx, payment.id, choice.gateway);
    return { payment, charge: () => this.driver.authorize(attempt, order.number, choice.card, fallback) };
  }

  /** The gateways for which there is a token, from the first one whose breaker lets a call through. */
  private choicesFor({
    paymentMethodId,
    fallbackPaymentMethodId,
    verificationToken,
  }: CreatePaymentDto): [GatewayChoice, GatewayChoice?] {
    const gateways = this.gateways.openToCaller();
    if (gateways.length === 0) throw new ServiceUnavailableError('No payment gateway is set up. See PAYMENT_GATEWAYS.');
    const choices = gateways.flatMap(({ name }, index) => {
      const token = [paymentMethodId, fallbackPaymentMethodId][index];
      return token ? [{ gateway: name, card: { token, verificationToken } }] : [];
    });
    const start = choices.findIndex(({ gateway }) => this.gateways.named(gateway).circuit.admits());
    const first = choices[start];
    if (!first) throw new ServiceUnavailableError('No payment gateway is reachable. Nothing was charged.');
    return [first, choices[start + 1]];
  }

  /** A payment without a gateway is a manual one. */
  private async insert(
    tx: Transaction,
    caller: Caller,
    order: Order,
    input: CreatePaymentDto,
    gateway: string | null,
  ): Promise<Payment> {
    const { id: orderId, customerId, total: amount } = order;
    const method: PaymentMethod = gateway ? 'card' : 'manual';
    const fields = {
      orderId,
      customerId,
      amount,
      method,
      gateway,
      reference: input.reference ?? null,
      actorId: caller.id,
    };
    let [payment] = await tx.query(INSERT_PAYMENT, fields);
    if (!payment) {
      await this.machine.supersede(tx, orderId);
      [payment] = await tx.query(INSERT_PAYMENT, fields);
    }
    if (!payment) throw new InvalidStateError('Another payment for this order is pending. Wait for its outcome.');
    return payment;
  }
}
