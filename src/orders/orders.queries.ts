import { columnsOf, prepared, sql } from '../common/database/index.js';
import { OrderLine } from './order-line.entity.js';
import { Order } from './order.entity.js';

export const ORDER = columnsOf(Order, 'o');
export const LINE = columnsOf(OrderLine, 'l');

export const LOCK_ORDER = prepared<{ id: string }, Order>(
  `SELECT ${ORDER} FROM orders o WHERE id = $id FOR NO KEY UPDATE`,
);

export const LINES_OF_ORDERS = sql<{ orderIds: string[] }, OrderLine>(`
  SELECT ${LINE} FROM order_lines l WHERE order_id = ANY ($orderIds) ORDER BY order_id, position`);
