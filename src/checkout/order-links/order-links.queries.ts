import { sql } from '../../common/database/index.js';

export const LIVING_BUYER = sql<{ orderId: string }, { id: string }>(`
  SELECT c.id FROM orders o JOIN customers c ON c.id = o.customer_id WHERE o.id = $orderId AND c.erased_at IS NULL`);
