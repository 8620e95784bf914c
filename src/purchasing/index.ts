export { PurchaseOrderDto } from './orders/purchase-orders.dto.js';
export { PurchaseOrdersService } from './orders/purchase-orders.service.js';
export { PURCHASING_AUDITS } from './purchasing.audits.js';
export { PURCHASING_ENTITIES, PurchasingModule } from './purchasing.module.js';
export { saveSuppliers, suppliersWithIds } from './suppliers/bulk-suppliers.js';
export type { SupplierDetails } from './suppliers/bulk-suppliers.queries.js';
export { SUPPLIER_DEFAULTS } from './suppliers/suppliers.service.js';
