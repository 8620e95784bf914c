import { DAY_MS } from '../../common/jobs/index.js';
import type { OrderDto } from '../../orders/index.js';
import { Baskets } from './baskets.js';
import { type Client, type Created, expecting } from './client.js';
import { addressOf } from './people.js';
import { COUPON, OPENING_COUPON } from './set-up.js';
import type { Shop } from './shop.js';

const REVIEWS = [
  { rating: 5, title: 'Excellent', body: 'Just as described. It is on my regular list now.' },
  { rating: 5, title: 'Worth it', body: 'Better than the supermarket kind.' },
  { rating: 4, title: 'Very good', body: 'Good quality, and carefully packed.' },
  { rating: 4, title: 'Would buy again' },
  { rating: 3, title: 'Fine', body: 'Nothing wrong with it, but a little dear.' },
  { rating: 2, title: 'Not for me', body: 'Smaller than I expected.' },
];

type Sale = OrderDto & { paymentId: string; buyer: Client };

/** The story's orders that come online or by phone. Those that are paid ship the next morning. */
export class MailOrder {
  private readonly toShip: Sale[] = [];
  private readonly delivered: Sale[] = [];
  private readonly baskets: Baskets;
  private couponCode = OPENING_COUPON;

  constructor(private readonly shop: Shop) {
    const shippable = shop.products.filter(({ aisle }) => aisle.shelfLifeDays === undefined && !aisle.isWeighed);
    this.baskets = new Baskets(shop.dice, shippable);
  }

  async sell(): Promise<void> {
    this.toShip.push(await this.buy());
  }

  async endOpeningOffer(): Promise<void> {
    await this.shop.manager.patch(`/promotions/${this.shop.terms.openingOfferId}`, { endsAt: new Date() });
    this.couponCode = COUPON;
  }

  async shipParcels(day: number): Promise<void> {
    const { dice } = this.shop;
    const earlier = this.delivered.at(-3);
    if (earlier)
      await earlier.buyer
        .post(`/products/${dice.pick(earlier.lines).productId}/reviews`, dice.pick(REVIEWS))
        .catch(expecting('ALREADY_EXISTS'));
    for (const sale of this.toShip.splice(0)) {
      await this.ship(sale, day);
      this.delivered.push(sale);
    }
  }

  async shipInPart(day: number): Promise<void> {
    const sale = await this.buy();
    await this.ship(sale, day, { lines: [{ lineId: sale.lines[0]?.id, quantity: 1 }] });
  }

  async shipByMistake(day: number): Promise<void> {
    const sale = await this.buy();
    const { id } = await this.ship(sale, day);
    await this.shop.manager.post(`/orders/${sale.id}/fulfillments/${id}/reversal`, { note: 'Not packed yet' });
    this.toShip.push(sale);
  }

  async takeBack({ restock, refund }: { restock: boolean; refund: boolean }): Promise<void> {
    const [sale] = this.delivered.splice(-4, 1);
    await this.shop.manager.post(`/orders/${sale?.id}/returns`, {
      lines: [{ lineId: sale?.lines[0]?.id, quantity: 1 }],
      restock,
      refund,
      note: restock ? 'Ordered by mistake' : 'Damaged in the post',
    });
  }

  async refundUnshipped(): Promise<void> {
    const { paymentId } = await this.buy();
    await this.shop.manager.post(`/payments/${paymentId}/refunds`, { reason: 'Ordered twice' });
  }

  async abandon(): Promise<void> {
    const buyer = this.shop.dice.pick(this.shop.customers);
    await this.decline(buyer, await this.placeOnline(buyer));
  }

  async cancel(): Promise<void> {
    const buyer = this.shop.dice.pick(this.shop.customers);
    await buyer.post(`/orders/${(await this.placeOnline(buyer)).id}/cancellation`);
  }

  /** Someone buys all that there is of a product, and one of them then turns out to be broken. */
  async fallShort(sku: string): Promise<void> {
    const { customers, dice, employee, manager, products } = this.shop;
    const buyer = dice.pick(customers);
    const productId = products.find((product) => product.sku === sku)?.id;
    const { available } = await employee.get<{ available: number }>(`/products/${productId}/inventory`);
    const lines = [{ sku, quantity: available }];
    await this.pay(buyer, await buyer.post('/orders', { lines, shippingAddress: addressOf(customers, buyer) }));
    const loss = { sku, quantity: -1, reason: 'damage', note: 'Dropped while packing' };
    await manager.post('/inventory/movements', { ...loss, allowShort: true });
  }

  /** A phone order that is kept for its customer to pay and collect. */
  async hold(customerId: string, days: number, note: string): Promise<void> {
    const { employee, terms } = this.shop;
    const expiresAt = new Date(Date.now() + days * DAY_MS);
    await this.place(employee, { customerId, shippingMethodId: terms.pickupId, expiresAt, note });
  }

  async putOnAccount(): Promise<void> {
    const { employee, terms } = this.shop;
    const { id, total } = await this.place(employee, { customerId: terms.cafeId, shippingMethodId: terms.pickupId });
    await employee.post('/payments', { orderId: id, method: 'manual', tenders: [{ type: 'account', amount: total }] });
  }

  private place(caller: Client, more: object): Promise<OrderDto> {
    return this.baskets.buy((lines) => caller.post<OrderDto>('/orders', { lines, ...more }));
  }

  private placeOnline(buyer: Client): Promise<OrderDto> {
    const { customers, dice, terms } = this.shop;
    return this.place(buyer, {
      shippingAddress: addressOf(customers, buyer),
      shippingMethodId: dice.chance(0.15) ? terms.expressId : undefined,
      couponCode: dice.chance(0.2) ? this.couponCode : undefined,
    });
  }

  private async buy(): Promise<Sale> {
    const { customers, dice } = this.shop;
    const buyer = dice.pick(customers);
    const order = await this.placeOnline(buyer);
    if (dice.chance(0.1)) await this.decline(buyer, order);
    return { ...order, paymentId: (await this.pay(buyer, order)).id, buyer };
  }

  private pay(buyer: Client, { id }: Created): Promise<Created> {
    return buyer.post('/payments', { orderId: id, paymentMethodId: 'pm_ok' });
  }

  private async decline(buyer: Client, { id }: Created): Promise<void> {
    const paymentMethodId = this.shop.dice.pick(['pm_declined', 'pm_insufficient_funds', 'pm_expired_card']);
    await buyer
      .post('/payments', { orderId: id, paymentMethodId })
      .catch(expecting('PAYMENT_DECLINED', 'INSUFFICIENT_FUNDS', 'PAYMENT_METHOD_ERROR'));
  }

  private ship({ id, shippingMethodName }: OrderDto, day: number, more: object = {}): Promise<Created> {
    return this.shop.employee.post(`/orders/${id}/fulfillments`, {
      shippingMethod: shippingMethodName,
      trackingNumber: `PP${this.shop.dice.between(100_000_000, 999_999_999)}`,
      estimatedDelivery: this.shop.history.dateOf(day + 2),
      ...more,
    });
  }
}
