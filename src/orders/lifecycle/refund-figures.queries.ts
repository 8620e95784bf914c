import { sql } from '../../common/database/index.js';
import type { Order } from '../order.entity.js';
import { ORDER } from '../orders.queries.js';

/** The units of line `l` that pending refunds will release. */
export const WITHHELD = `(SELECT coalesce(sum(p.released_quantity), 0) FROM refund_parts p JOIN refunds r ON r.id = p.refund_id
  WHERE p.line_id = l.id AND r.status = 'pending')`;

/** What the units of line `l` that the buyer gave up are worth, rounded half up, less what refunds claim of the line. */
export const DUE_ON_LINE = `greatest(0,
  div(2.0 * l.payable * (l.returned_quantity + l.cancelled_quantity + l.withheld_quantity) + l.quantity, 2 * l.quantity)
  - (SELECT coalesce(sum(p.amount), 0) FROM refund_parts p JOIN refunds r ON r.id = p.refund_id
     WHERE p.line_id = l.id AND r.status <> 'failed'))`;

/** Of order `o`. The bank has taken a disputed amount back for the buyer, so that much is not owed a second time. */
export const REFUND_DUE = `greatest(0,
  (SELECT sum(${DUE_ON_LINE}) FROM order_lines l WHERE l.order_id = o.id AND l.returned_quantity + l.cancelled_quantity > 0)
  - (SELECT coalesce(sum(amount), 0) FROM disputes WHERE order_id = o.id AND status <> 'won'))`;

export const UPDATE_WITHHELD = sql<{ id: string }>(`
  UPDATE order_lines l SET withheld_quantity = ${WITHHELD} WHERE order_id = $id AND withheld_quantity <> ${WITHHELD}`);

export const UPDATE_REFUND_FIGURES = sql<{ id: string }, Order>(`
  UPDATE orders o SET refund_due = ${REFUND_DUE}, updated_at = now(),
    refunded_amount = (SELECT coalesce(sum(amount), 0) FROM refunds WHERE order_id = o.id AND status = 'completed')
  WHERE id = $id RETURNING ${ORDER}`);
