import type { SelectQueryBuilder } from 'typeorm';
import type { Cursors } from '../common/database/index.js';
import { type Caller, isStaff } from '../common/http/index.js';
import type { Table, TableColumn } from '../files/spreadsheets/index.js';
import type { Order } from './order.entity.js';
import { addressLines } from './shipping-address.js';

export type OrderRow = Order & { units: number; locationCode: string };

const LOCATION: TableColumn<OrderRow> = {
  header: 'Location',
  type: 'text',
  value: (order) => order.locationCode,
  width: 12,
};

export function ordersTable(cursors: Cursors, sorted: SelectQueryBuilder<Order>, caller: Caller): Table<OrderRow> {
  return {
    name: 'orders',
    title: 'Orders',
    rows: cursors.records<Order, { units: number; locationCode: string }>(sorted, {
      units: '(SELECT sum(quantity) FROM order_lines WHERE order_id = o.id)',
      locationCode: '(SELECT code FROM locations WHERE id = o.location_id)',
    }),
    columns: [
      { header: 'Number', type: 'integer', value: (order) => order.number },
      { header: 'Placed', type: 'time', value: (order) => order.createdAt },
      { header: 'Status', type: 'text', value: (order) => order.status, width: 16 },
      ...(isStaff(caller) ? [LOCATION] : []),
      { header: 'Units', type: 'integer', value: (order) => order.units },
      { header: 'Subtotal', type: 'money', value: (order) => order.subtotal },
      { header: 'Discount', type: 'money', value: (order) => order.discount },
      { header: 'Shipping', type: 'money', value: (order) => order.shippingFee },
      { header: 'Tax', type: 'money', value: (order) => order.tax },
      { header: 'Total', type: 'money', value: (order) => order.total },
      { header: 'Paid', type: 'time', value: (order) => order.paidAt },
      { header: 'Ship to', type: 'text', value: (order) => addressLines(order.shippingAddress).join(', '), width: 40 },
      { header: 'Note', type: 'text', value: (order) => order.note, width: 30 },
      { header: 'Customer ID', type: 'text', value: (order) => order.customerId, width: 36 },
      { header: 'ID', type: 'text', value: (order) => order.id, width: 36 },
      { header: 'Tax included', type: 'money', value: (order) => order.taxIncluded },
      { header: 'Refunded', type: 'money', value: (order) => order.refundedAmount },
      { header: 'Refund due', type: 'money', value: (order) => order.refundDue },
      { header: 'Coupon', type: 'text', value: (order) => order.couponCode, width: 14 },
    ],
  };
}
