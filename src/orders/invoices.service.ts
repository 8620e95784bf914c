import { Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import { Settings, StoreSettings } from '../common/config/index.js';
import { Database } from '../common/database/index.js';
import type { Caller } from '../common/http/index.js';
import type { Table } from '../files/spreadsheets/index.js';
import type { OrderLine } from './order-line.entity.js';
import type { Order } from './order.entity.js';
import { CUSTOMER_NAME } from './orders.queries.js';
import { OrdersService } from './orders.service.js';
import { addressLines } from './shipping-address.js';

function totalsOf({ subtotal, discount, shippingFee, tax, total }: Order): [string, number][] {
  const changes: [string, number][] = [
    ['Discount', -discount],
    ['Shipping', shippingFee],
    ['Tax', tax],
  ];
  return [['Subtotal', subtotal], ...changes.filter(([, amount]) => amount !== 0), ['Total', total]];
}

@Injectable()
export class InvoicesService {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly orders: OrdersService,
  ) {}

  /**
   * The order as it was sold. Later returns and refunds do not change it.
   *
   * @throws NotFoundError
   */
  async of(caller: Caller, orderId: string): Promise<Table<OrderLine>> {
    const order = await this.orders.find(caller, orderId);
    const [customer] = await this.db.query(CUSTOMER_NAME, order);
    const address = addressLines(order.shippingAddress);
    return {
      name: `invoice-${order.number}`,
      title: `Invoice ${order.number}`,
      notes: [
        ...this.settings.STORE_LETTERHEAD,
        `Date: ${this.dateOf(order.createdAt)}`,
        ...this.standingOf(order),
        ...(customer?.fullName ? [`Customer: ${customer.fullName}`] : []),
        ...(address.length > 0 ? ['', 'Ship to:', ...address] : []),
        ...(order.note ? ['', `Note: ${order.note}`] : []),
      ],
      rows: await this.orders.linesOf(this.db, orderId),
      columns: [
        { header: 'SKU', type: 'text', value: (line) => line.sku },
        { header: 'Item', type: 'text', value: (line) => line.name, width: 46 },
        { header: 'Quantity', type: 'integer', value: (line) => line.quantity },
        { header: 'Unit price', type: 'money', value: (line) => line.unitPrice },
        { header: 'Amount', type: 'money', value: (line) => line.total },
      ],
      totals: totalsOf(order),
    };
  }

  private standingOf({ status, paidAt }: Order): string[] {
    const payment = paidAt ? `Paid: ${this.dateOf(paidAt)}` : 'Not paid';
    return status === 'cancelled' || status === 'expired' ? [payment, `This order is ${status}.`] : [payment];
  }

  private dateOf(moment: Date): string {
    return DateTime.fromJSDate(moment, { zone: this.store.timeZone }).toFormat('yyyy-MM-dd');
  }
}
