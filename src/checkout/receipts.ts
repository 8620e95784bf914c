import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../common/config/index.js';
import { Events } from '../common/events/index.js';
import { type Mail, Mailer } from '../common/mail/index.js';
import { toMajorUnits } from '../common/money.js';
import { FIND_RECEIPTS, type Receipt } from './receipts.queries.js';

function mailOf({ email, number, total, lines }: Receipt, currency: string): Mail {
  const money = (amount: number): string => `${toMajorUnits(amount, currency)} ${currency}`;
  const items = lines.map((line) => `${line.quantity} x ${line.name}: ${money(line.total)}`);
  const text = `Thank you. We have received ${money(total)} for order ${number}, with any discount, shipping and tax.\n\n${items.join('\n')}`;
  return { to: email, subject: `Your receipt for order ${number}`, text };
}

/** Follows a payment's commit through the outbox, so it is sent once and can never fail the payment. */
@Injectable()
export class Receipts {
  constructor(events: Events, mailer: Mailer, store: StoreSettings) {
    events.subscribe(['payment_completed'], async (tx, completed) => {
      const causes = new Map(completed.map(({ data, context }) => [data.orderId, context]));
      const receipts = await tx.query(FIND_RECEIPTS, { orderIds: [...causes.keys()] });
      await mailer.queueCaused(
        tx,
        receipts.map((receipt) => ({ data: mailOf(receipt, store.currency), context: causes.get(receipt.orderId) })),
      );
    });
  }
}
