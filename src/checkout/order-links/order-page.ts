import { DateTime } from 'luxon';
import type { StoreSettings } from '../../common/config/index.js';
import { toMajorUnits } from '../../common/money.js';
import { shipToLines } from '../../invoices/index.js';
import type { FulfillmentDto, OrderDto } from '../../orders/index.js';
import type { LinkedOrderDto } from './order-links.dto.js';
import { html, type Markup, page } from './page.js';

type Line = OrderDto['lines'][number];

const STATUS_TEXTS: Record<OrderDto['status'], string> = {
  pending: 'Waiting for payment',
  paid: 'Paid',
  partially_fulfilled: 'Partly shipped',
  fulfilled: 'Complete',
  cancelled: 'Cancelled',
  expired: 'Expired',
};

/** An account is settled as a whole, so the page cannot tell whether this order's part has been paid since. */
function statusText({ status, total }: OrderDto, amountOnAccount: number): string {
  if (status !== 'paid' || amountOnAccount === 0) return STATUS_TEXTS[status];
  return amountOnAccount < total ? 'Partly paid, and the rest charged to your account' : 'Charged to your account';
}

function dayOf(moment: Date | string, zone: string): string {
  const time = moment instanceof Date ? DateTime.fromJSDate(moment, { zone }) : DateTime.fromISO(moment, { zone });
  return time.toFormat('d LLLL yyyy', { locale: 'en' });
}

function goods({ unit, name }: Line, quantity: number): string {
  return `${quantity} ${unit === 'each' ? '×' : unit} ${name}`;
}

function amountsTable(order: OrderDto, amountOnAccount: number): Markup {
  const money = (amount: number): string => `${toMajorUnits(amount, order.currency)} ${order.currency}`;
  const rowIfAny = (label: string, amount: number, sign = ''): Markup | false =>
    amount > 0 &&
    html`<tr>
      <th scope="row">${label}</th>
      <td>${sign}${money(amount)}</td>
    </tr>`;
  const lineRow = (line: Line): Markup =>
    html`<tr>
      <th scope="row">
        ${goods(line, line.quantity)}
        ${line.cancelledQuantity > 0 && html`<small>${line.cancelledQuantity} cancelled</small>`}
        ${line.returnedQuantity > 0 && html`<small>${line.returnedQuantity} returned</small>`}
      </th>
      <td>${money(line.total)}</td>
    </tr>`;
  return html`<table>
    <tbody>
      ${order.lines.map(lineRow)}
    </tbody>
    <tfoot>
      ${[rowIfAny('Discount', order.discount, '−'), rowIfAny('Shipping', order.shippingFee), rowIfAny('Tax', order.tax)]}
      <tr class="total">
        <th scope="row">Total</th>
        <td>${money(order.total)}</td>
      </tr>
      ${[rowIfAny('Included tax', order.taxIncluded), rowIfAny('Charged to your account', amountOnAccount), rowIfAny('Refunded', order.refundedAmount)]}
    </tfoot>
  </table>`;
}

function shipment(fulfillment: FulfillmentDto, ordered: Line[], zone: string): Markup {
  const { createdAt, shippingMethod, trackingNumber, estimatedDelivery } = fulfillment;
  const quantities = new Map(fulfillment.lines.map(({ lineId, quantity }) => [lineId, quantity]));
  const items = ordered.map((line) => {
    const quantity = quantities.get(line.id);
    return quantity && html`<li>${goods(line, quantity)}</li>`;
  });
  return html`<h2>Shipped on ${dayOf(createdAt, zone)}</h2>
    ${shippingMethod && html`<div>Sent by ${shippingMethod}</div>`}
    ${trackingNumber && html`<div>Tracking number: ${trackingNumber}</div>`}
    ${estimatedDelivery && html`<div>Expected on ${dayOf(estimatedDelivery, zone)}</div>`}
    <ul>
      ${items}
    </ul>`;
}

export function orderPage(
  { order, amountOnAccount, fulfillments }: LinkedOrderDto,
  store: StoreSettings,
  invoiceUrl: string,
): string {
  const { number, createdAt, lines, shippingAddress } = order;
  const contacts = [store.email, store.phone].filter(Boolean).join(' or ');
  return page(
    [`Order ${number}`, store.name].filter(Boolean).join(' · '),
    html`${store.name && html`<div>${store.name}</div>`}
      <h1>Order ${number}</h1>
      <p><strong>${statusText(order, amountOnAccount)}.</strong> Placed on ${dayOf(createdAt, store.timeZone)}.</p>
      ${amountsTable(order, amountOnAccount)}
      <p><a href="${invoiceUrl}">Download the invoice (PDF)</a></p>
      ${
        shippingAddress &&
        html`<h2>Delivery address</h2>
          ${shipToLines(shippingAddress, store.address?.country).map((line) => html`<div>${line}</div>`)}`
      }
      ${fulfillments.map((fulfillment) => shipment(fulfillment, lines, store.timeZone))}
      ${contacts && html`<footer>For help with this order, contact ${contacts}.</footer>`}`,
  );
}
