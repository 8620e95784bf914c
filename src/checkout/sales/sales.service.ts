import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '../../common/database/index.js';
import type { Caller } from '../../common/http/index.js';
import { explainStillShort } from '../../inventory/index.js';
import { FulfillmentsService, type OrderDto, OrderPlacementService, OrdersService } from '../../orders/index.js';
import { PayingService, PaymentsService } from '../../payments/index.js';
import { holdTill, Tenders, toTenderedDto } from '../../tills/index.js';
import type { CreateSaleDto, SaleDto } from './sales.dto.js';

@Injectable()
export class SalesService {
  constructor(
    private readonly db: Database,
    private readonly orders: OrdersService,
    private readonly placement: OrderPlacementService,
    private readonly paying: PayingService,
    private readonly payments: PaymentsService,
    private readonly fulfillments: FulfillmentsService,
    private readonly tenders: Tenders,
  ) {}

  /**
   * Places, pays and hands over in one transaction, so a sale exists whole or not at all.
   *
   * @throws as `OrderPlacementService.place` and `PayingService.payByHand` do
   */
  sell(caller: Caller, input: CreateSaleDto): Promise<SaleDto> {
    const sale = this.db.transaction(async (tx) => {
      const till = input.tillSessionId ? await holdTill(tx, input.tillSessionId) : undefined;
      const locationId = input.locationId ?? till?.locationId;
      const names = input.lines.map(({ lot, serials }) => ({ lot, serials }));
      const order = await this.placement.place(
        tx,
        caller,
        { ...input, locationId },
        { inHand: input.bookFound ? names : undefined },
      );
      const paid = await this.pay(tx, caller, order, input);
      const lines = order.lines.map(({ id, quantity }, index) => ({ lineId: id, quantity, ...names[index] }));
      await this.fulfillments.ship(tx, caller, order.id, { lines });
      return { ...(await this.orders.present(tx, caller, await this.orders.lock(tx, order.id))), ...paid };
    });
    return input.bookFound ? sale.catch(explainStillShort) : sale;
  }

  /** @throws NotFoundError */
  async get(caller: Caller, id: string): Promise<SaleDto> {
    const order = await this.orders.get(caller, id);
    const paymentId = (await this.payments.completedOf(this.db, id))?.id ?? null;
    const tenders = paymentId ? (await this.tenders.of(this.db, [paymentId])).get(paymentId) : undefined;
    return { ...order, paymentId, ...toTenderedDto(caller, tenders ?? []) };
  }

  private async pay(
    tx: Transaction,
    caller: Caller,
    { id: orderId, total }: OrderDto,
    { tenders, tillSessionId }: CreateSaleDto,
  ): Promise<Omit<SaleDto, keyof OrderDto>> {
    if (total === 0)
      return { paymentId: null, tenders: [], change: this.tenders.changeOnNothing(tenders), tillSessionId: null };
    const paid = await this.paying.payByHand(tx, caller, { orderId, method: 'manual', tenders, tillSessionId });
    return { paymentId: paid.payment.id, ...toTenderedDto(caller, paid.tenders) };
  }
}
