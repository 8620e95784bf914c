import { audit } from '../common/database/index.js';
import { ISSUING_EVENTS } from './issuing/issuing-events.js';

/** Orders that have an event in the outbox, whose documents may therefore still be on their way. */
const WAITING = `(SELECT (data ->> 'orderId')::uuid FROM outbox_events
  WHERE type IN ('${ISSUING_EVENTS.join("', '")}') AND data ->> 'orderId' IS NOT NULL)`;

export const INVOICE_AUDITS = [
  audit(
    'Each paid order has an invoice of its total and tax, and no other order has one',
    `SELECT format('Order %s is %s with a total of %s and tax of %s, but %s', o.number, o.status, o.total, o.tax + o.tax_included,
       CASE WHEN i.id IS NULL THEN 'it has no invoice' ELSE format('invoice %s shows %s and %s', i.number, i.total, i.tax) END) AS finding
     FROM orders o LEFT JOIN invoices i ON i.order_id = o.id AND i.refund_id IS NULL
     WHERE CASE WHEN i.id IS NULL THEN o.paid_at IS NOT NULL AND o.id NOT IN ${WAITING}
       ELSE o.paid_at IS NULL OR (i.total, i.tax) <> (o.total, o.tax + o.tax_included) END`,
  ),
  audit(
    'Each completed refund has a credit note of its amount, which an invoice undoes exactly if the refund then failed',
    `SELECT format('Refund %s of %s is %s, but its credit note is %s and its correcting invoice is %s', r.id, r.amount, r.status,
       coalesce(c.number || ' of ' || c.total, 'missing'), coalesce(u.number || ' of ' || u.total, 'missing')) AS finding
     FROM refunds r JOIN payments p ON p.id = r.payment_id
     LEFT JOIN invoices c ON c.refund_id = r.id AND c.kind = 'credit_note'
     LEFT JOIN invoices u ON u.refund_id = r.id AND u.kind = 'invoice'
     WHERE c.total <> r.amount OR (u.total, u.tax) <> (c.total, c.tax)
       OR (c.id IS NOT NULL AND r.status = 'pending')
       OR (u.id IS NOT NULL AND (c.id IS NULL OR r.status <> 'failed'))
       OR (r.status = 'completed' AND c.tax <> (SELECT sum(tax) FROM refund_parts WHERE refund_id = r.id))
       OR (r.order_id NOT IN ${WAITING} AND CASE r.status
         WHEN 'completed' THEN c.id IS NULL AND p.status = 'completed'
         WHEN 'failed' THEN c.id IS NOT NULL AND u.id IS NULL END)`,
  ),
  audit(
    "Each document's lines and rates add up to its total and tax",
    `SELECT format('Document %s shows %s with tax of %s, but its lines come to %s with tax of %s, and its rates to %s',
       i.number, i.total, i.tax, l.payable, l.tax, t.amount) AS finding
     FROM invoices i,
       LATERAL (SELECT coalesce(sum(payable), 0) AS payable, coalesce(sum(tax), 0) AS tax
         FROM jsonb_to_recordset(i.lines) AS line(payable bigint, tax bigint)) l,
       LATERAL (SELECT coalesce(sum(amount), 0) AS amount FROM jsonb_to_recordset(i.taxes) AS rate(amount bigint)) t
     WHERE (l.payable, l.tax, t.amount) <> (i.total, i.tax, i.tax)`,
  ),
  audit(
    'Invoices and credit notes are each numbered from 1 up to their counter, without a gap',
    `SELECT format('The counter of kind %s stands at %s, but there are %s documents, numbered %s to %s',
       kind, coalesce(c.last_sequence::text, 'nothing'), coalesce(n.count, 0), coalesce(n.first, 0), coalesce(n.last, 0)) AS finding
     FROM invoice_counters c FULL JOIN (SELECT kind, count(*), min(sequence) AS first, max(sequence) AS last
       FROM invoices WHERE sequence IS NOT NULL GROUP BY kind) n USING (kind)
     WHERE (coalesce(n.count, 0), coalesce(n.first, 1), coalesce(n.last, 0)) IS DISTINCT FROM (c.last_sequence, 1, c.last_sequence)`,
  ),
];
