import { sql } from '../../common/database/index.js';

export const RECIPIENTS = sql<{ orderIds: string[] }, { orderId: string; email: string }>(`
  SELECT o.id AS order_id, c.email FROM orders o JOIN customers c ON c.id = o.customer_id
  WHERE o.id = ANY ($orderIds) AND c.email IS NOT NULL AND c.erased_at IS NULL`);
