import type { OrderDto } from '../../orders/index.js';
import type { NewTenderDto } from '../../tills/index.js';
import { Baskets, type Line } from './baskets.js';
import type { Created } from './client.js';
import { COUPON } from './set-up.js';
import type { Shop } from './shop.js';

const FLOAT = 15_000;
const BANKNOTE = 500;

type Paying = (total: number) => NewTenderDto[];

const inCash: Paying = (total) => [{ type: 'cash', amount: Math.ceil(total / BANKNOTE) * BANKNOTE }];
const byTerminal: Paying = (amount) => [{ type: 'terminal', amount }];
const onAccount: Paying = (amount) => [{ type: 'account', amount }];
const inHalves: Paying = (total) => [...byTerminal(Math.floor(total / 2)), ...inCash(Math.ceil(total / 2))];

/** Buyers pay in this rotation, so any two in a row bring both cash and a card. */
const WAYS_TO_PAY = [inCash, byTerminal, inCash, byTerminal, inHalves, byTerminal];

/** The story's selling over the counter, through a till that is opened and cashed up each day. */
export class Counter {
  private readonly baskets: Baskets;
  private readonly sales: OrderDto[] = [];
  private tillSessionId = '';

  constructor(private readonly shop: Shop) {
    this.baskets = new Baskets(shop.dice, shop.products);
  }

  async open(): Promise<void> {
    const till = await this.shop.employee.post('/till-sessions', { name: 'Front till', openingCash: FLOAT });
    this.tillSessionId = till.id;
  }

  async cashUp(): Promise<void> {
    const { employee, dice } = this.shop;
    const path = `/till-sessions/${this.tillSessionId}`;
    const { expectedCash } = await employee.get<{ expectedCash: number }>(path);
    const difference = dice.chance(0.15) ? dice.pick([-200, -100, -25, 50]) : 0;
    const note = difference ? 'Counted twice' : undefined;
    await employee.post(`${path}/closing`, { countedCash: expectedCash + difference, note });
  }

  async sell(): Promise<void> {
    const { dice, terms, customers } = this.shop;
    const paying = WAYS_TO_PAY[this.sales.length % WAYS_TO_PAY.length] ?? inCash;
    const customerId = dice.pick([customers[0]?.userId, terms.phoneCustomerId, terms.schoolId]);
    const more = dice.chance(0.25) ? { customerId } : dice.chance(0.1) ? { couponCode: COUPON } : {};
    this.sales.push(await this.baskets.buy((lines) => this.ringUp(lines, paying, more)));
  }

  async sellOnAccount(): Promise<void> {
    await this.baskets.buy((lines) => this.ringUp(lines, onAccount, { customerId: this.shop.terms.cafeId }));
  }

  async sellBySerial(sku: string): Promise<void> {
    const { employee, products, customers } = this.shop;
    const productId = products.find((product) => product.sku === sku)?.id;
    const units = await employee.get<{ number: string }[]>(`/serials?product_id=${productId}&status=in_stock&limit=1`);
    const line = { sku, quantity: 1, serials: units.map(({ number }) => number) };
    await this.ringUp([line], byTerminal, { customerId: customers[0]?.userId });
  }

  async settleAccount(): Promise<void> {
    const { employee, terms } = this.shop;
    const { balance } = await employee.get<{ balance: number }>(`/customers/${terms.cafeId}`);
    await employee.post(`/customers/${terms.cafeId}/settlements`, { tenders: [{ type: 'transfer', amount: balance }] });
  }

  payOut(amount: number, note: string): Promise<Created> {
    return this.shop.employee.post(`/till-sessions/${this.tillSessionId}/cash-movements`, { amount: -amount, note });
  }

  /** Food is not taken back. */
  async takeBack(): Promise<void> {
    const { manager, products } = this.shop;
    const keeps = ({ productId }: { productId: string }): boolean =>
      products.some(({ id, aisle }) => id === productId && aisle.department !== 'Grocery');
    const sale = this.sales.findLast(({ lines }) => lines.some(keeps));
    await manager.post(`/orders/${sale?.id}/returns`, {
      lines: [{ lineId: sale?.lines.find(keeps)?.id, quantity: 1 }],
      restock: true,
      refund: true,
      tillSessionId: this.tillSessionId,
      note: 'An unwanted gift',
    });
  }

  private async ringUp(lines: Line[], paying: Paying, more: object): Promise<OrderDto> {
    const { employee } = this.shop;
    const quoted = { lines: lines.map(({ sku, quantity }) => ({ sku, quantity })), ...more };
    const { total } = await employee.post<{ total: number }>('/order-quotes', quoted);
    return employee.post('/sales', { lines, ...more, tenders: paying(total), tillSessionId: this.tillSessionId });
  }
}
