import { Injectable } from '@nestjs/common';
import { Database } from '../../common/database/index.js';
import { ValidationError } from '../../common/errors/index.js';
import { type Caller, restrictFields } from '../../common/http/index.js';
import { IdempotencyKeys, type RequestKey } from '../../common/idempotency/index.js';
import { type ReturnDto, ReturnsService } from '../../orders/index.js';
import { type ClaimedRefund, type RefundDto, RefundReader, RefundsService } from '../../payments/index.js';
import { holdTill } from '../../tills/index.js';
import type { CreateReturnDto, ReturnWithRefundDto } from './returns.dto.js';

/** What a key keeps. It only names the refund, so that a repeat shows it as it stands by then. */
type Recorded = ReturnDto & { refund?: Pick<RefundDto, 'id' | 'paymentId'> };

/** Joins a return to its refund. */
@Injectable()
export class TakeBackService {
  constructor(
    private readonly db: Database,
    private readonly keys: IdempotencyKeys,
    private readonly returns: ReturnsService,
    private readonly refunds: RefundsService,
    private readonly reader: RefundReader,
  ) {}

  /**
   * The return, the refund's claim and the key commit together. The goods are back whatever the gateway then says.
   *
   * @throws ForbiddenError, NotFoundError, InvalidStateError, QuantityExceededError, TendersDoNotMatchError
   */
  async takeBack(
    caller: Caller,
    orderId: string,
    input: CreateReturnDto,
    key?: RequestKey,
  ): Promise<ReturnWithRefundDto> {
    const { lines, note, tenders, tillSessionId } = input;
    if (input.refund) restrictFields(caller, 'manager', input, 'refund');
    else if (tenders ?? tillSessionId)
      throw new ValidationError({ field: 'refund', message: 'refund must be true beside tenders or tillSessionId' });
    const { recorded, claimed } = await this.db.transaction(
      async (tx): Promise<{ recorded: Recorded; claimed?: ClaimedRefund }> => {
        const earlier = await this.keys.claimData<Recorded>(tx, key);
        if (earlier) return { recorded: earlier };
        const till = tillSessionId ? await holdTill(tx, tillSessionId) : undefined;
        const locationId = input.locationId ?? till?.locationId;
        const goods = await this.returns.create(tx, caller, orderId, { ...input, locationId });
        const claimed = input.refund
          ? await this.refunds.claimForUnits(tx, caller, orderId, { lines, reason: note, tenders, tillSessionId })
          : undefined;
        const recorded = { ...goods, refund: claimed && { id: claimed.refund.id, paymentId: claimed.payment.id } };
        await this.keys.record(tx, key, { data: recorded });
        return { recorded, claimed };
      },
    );
    if (claimed) return { ...recorded, refund: await this.refunds.send(caller, claimed) };
    const { refund, ...goods } = recorded;
    if (!input.refund) return goods;
    return { ...goods, refund: refund ? await this.reader.get(caller, refund.paymentId, refund.id) : null };
  }
}
