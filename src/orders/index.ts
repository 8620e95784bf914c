export { selectUnits } from './line-selection.js';
export { OrderProgress } from './order-progress.js';
export { isShippable } from './order-status.js';
export type { Order } from './order.entity.js';
export { ORDER_AUDITS } from './orders.audits.js';
export { LineQuantityDto } from './orders.dto.js';
export { QuantityExceededError } from './orders.errors.js';
export { OrdersModule } from './orders.module.js';
export { OrdersService } from './orders.service.js';
