import { expect } from '@jest/globals';
import { data } from '../../support/client.js';
import { holding } from '../../support/locks.js';
import { eventually } from '../../support/wait.js';

/** Shortcuts to a shop's sales and their documents. */
export function booksOf(shop) {
  return {
    /** An order that staff place and take the money for. */
    async sell(body, staff = shop.admin) {
      const order = await data(staff.post('/orders', body));
      return { ...order, payment: await data(staff.post('/payments', { orderId: order.id, method: 'manual' })) };
    },

    refund: ({ payment }, body = {}, staff = shop.admin) => data(staff.post(`/payments/${payment.id}/refunds`, body)),

    /** Waits until the order has that many documents, and gives them in the order of their issue. */
    documentsOf: (order, count = 1) =>
      eventually(async () => {
        const documents = await data(shop.admin.get(`/invoices?order_id=${order.id}&order=asc`));
        expect(documents).toHaveLength(count);
        return documents;
      }),

    untilRelayed: () => eventually(async () => expect(await shop.sql('SELECT type FROM outbox_events')).toEqual([])),

    /** The outbox drops the work's events. A rule would not do, since a prepared statement can keep it once it is gone. */
    async withoutEvents(work) {
      await shop.sql(`CREATE FUNCTION lose_event() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
        CREATE TRIGGER lose_event BEFORE INSERT ON outbox_events FOR EACH ROW EXECUTE FUNCTION lose_event()`);
      return work().finally(() => shop.sql('DROP FUNCTION lose_event CASCADE'));
    },

    /** No document can be issued until the work ends. */
    async whileIssuingWaits(work) {
      const lock = await holding(shop, 'SELECT FROM invoice_counters ORDER BY kind FOR UPDATE');
      return work().finally(() => lock.end());
    },
  };
}
