import { Counter } from './counter.js';
import { HISTORY_DAYS } from './history.js';
import { MailOrder } from './mail-order.js';
import type { Shop } from './shop.js';

/** From Sunday on. */
const ORDERS_BY_WEEKDAY = [3, 3, 3, 4, 4, 6, 8];

/** What is sold on which day of the story, and what goes wrong. */
export class Trade {
  private readonly counter: Counter;
  private readonly mailOrder: MailOrder;

  constructor(private readonly shop: Shop) {
    this.counter = new Counter(shop);
    this.mailOrder = new MailOrder(shop);
  }

  /** Today is still under way, so its parcels are not packed and its till stays open. */
  async day(day: number): Promise<void> {
    const { history } = this.shop;
    await history.at(day, 0.05);
    await this.counter.open();
    if (day < 0) await this.mailOrder.shipParcels(day);
    await this.serveBuyers(day);
    await history.at(day, 0.92);
    await this.routines(day);
    await this.events[day]?.(day);
    if (day === 0) return;
    await history.at(day, 1);
    await this.counter.cashUp();
  }

  private async serveBuyers(day: number): Promise<void> {
    const { dice, history } = this.shop;
    const growth = 1 + (0.25 * day) / HISTORY_DAYS;
    const count = Math.round((ORDERS_BY_WEEKDAY[history.weekdayOf(day)] ?? 0) * growth + dice.roll());
    for (let index = 0; index < count; index++) {
      await history.at(day, 0.1 + (0.8 * (index + dice.roll())) / count);
      await (index % 3 === 1 ? this.mailOrder : this.counter).sell();
    }
  }

  private async routines(day: number): Promise<void> {
    if (day % 7 === -2) await this.counter.sellOnAccount();
    if (day % 28 === -18) await this.counter.settleAccount();
    if (day % 14 === -4) await this.counter.payOut(1200, 'Window cleaner');
    if (day % 20 === -6) await this.counter.takeBack();
    if (day % 9 === -3 && day > -50) await this.mailOrder.takeBack({ restock: day % 2 === 0, refund: true });
    if (day % 11 === -5) await this.mailOrder.abandon();
    if (day % 13 === -7) await this.mailOrder.cancel();
  }

  /** What happens once, by its day. */
  private readonly events: Record<number, (day: number) => Promise<unknown>> = {
    [-45]: () => this.mailOrder.endOpeningOffer(),
    [-33]: () => this.counter.sellBySerial('APP-101'),
    [-20]: () => this.counter.sellBySerial('APP-102'),
    [-15]: () => this.mailOrder.refundUnshipped(),
    [-10]: (day) => this.mailOrder.shipByMistake(day),
    [-8]: () => this.counter.sellBySerial('APP-101'),
    [-1]: async () => {
      await this.mailOrder.takeBack({ restock: true, refund: false });
      await this.mailOrder.hold(this.shop.terms.schoolId, 14, 'Pays by bank transfer');
    },
    0: async (day) => {
      await this.mailOrder.hold(this.shop.terms.phoneCustomerId, 5, 'Pays when collecting');
      await this.mailOrder.putOnAccount();
      await this.mailOrder.shipInPart(day);
      await this.mailOrder.fallShort('APP-103');
    },
  };
}
