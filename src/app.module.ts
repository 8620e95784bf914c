import { type DynamicModule, Module } from '@nestjs/common';
import { AUTH_ENTITIES, AuthModule } from './auth/index.js';
import { BACKUP_ENTITIES } from './backups/index.js';
import { CheckoutModule, GUEST_ENTITIES } from './checkout/index.js';
import { COMMON_ENTITIES, CommonModule, type Resources } from './common/common.module.js';
import { CUSTOMER_ENTITIES, CustomersModule } from './customers/index.js';
import { HealthModule } from './health/index.js';
import { IMPORT_ENTITIES, ImportsModule } from './imports/index.js';
import { INVENTORY_ENTITIES, InventoryModule } from './inventory/index.js';
import { INVOICE_ENTITIES, InvoicesModule } from './invoices/index.js';
import { LabelsModule } from './labels/index.js';
import { ORDER_ENTITIES, OrdersModule } from './orders/index.js';
import { PAYMENT_ENTITIES, PaymentsModule } from './payments/index.js';
import { PRICING_ENTITIES, PricingModule } from './pricing/index.js';
import { PRODUCT_ENTITIES, ProductsModule } from './products/index.js';
import { PURCHASING_ENTITIES, PurchasingModule } from './purchasing/index.js';
import { ReportsModule } from './reports/index.js';
import { STORE_ENTITIES, StoreModule } from './store/index.js';
import { SystemModule } from './system/index.js';
import { TILL_ENTITIES, TillsModule } from './tills/index.js';
import { WEBHOOK_ENTITIES, WebhooksModule } from './webhooks/index.js';

/** Every table of the schema. `check:drift` fails on one that is missing here. */
export const ENTITIES = [
  ...COMMON_ENTITIES,
  ...STORE_ENTITIES,
  ...AUTH_ENTITIES,
  ...PRODUCT_ENTITIES,
  ...INVENTORY_ENTITIES,
  ...CUSTOMER_ENTITIES,
  ...PRICING_ENTITIES,
  ...ORDER_ENTITIES,
  ...TILL_ENTITIES,
  ...PAYMENT_ENTITIES,
  ...INVOICE_ENTITIES,
  ...GUEST_ENTITIES,
  ...PURCHASING_ENTITIES,
  ...IMPORT_ENTITIES,
  ...WEBHOOK_ENTITIES,
  ...BACKUP_ENTITIES,
];

@Module({})
export class AppModule {
  static with(resources: Resources): DynamicModule {
    return {
      module: AppModule,
      imports: [
        CommonModule.with(resources),
        StoreModule,
        AuthModule,
        ProductsModule,
        InventoryModule,
        CustomersModule,
        PricingModule,
        OrdersModule,
        TillsModule,
        PaymentsModule,
        InvoicesModule,
        CheckoutModule,
        PurchasingModule,
        ReportsModule,
        ImportsModule,
        LabelsModule,
        WebhooksModule,
        HealthModule,
        SystemModule,
      ],
    };
  }
}
