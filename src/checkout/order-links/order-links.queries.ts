import { sql } from '../../common/database/index.js';

export const LIVING_BUYER = sql<{ orderId: string }, { id: string }>(`
  SELECT c.id FROM orders o JOIN customers c ON c.id = o.customer_id WHERE o.id = $orderId AND c.erased_at IS NULL`);

export const AMOUNT_ON_ACCOUNT = sql<{ orderId: string }, { amountOnAccount: number }>(`
  SELECT coalesce(sum(t.amount), 0) AS amount_on_account FROM payments p JOIN tenders t ON t.payment_id = p.id
  WHERE p.order_id = $orderId AND t.type = 'account'`);
