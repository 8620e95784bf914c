import { type DynamicModule, Module } from '@nestjs/common';
import { AuthModule } from './auth/index.js';
import { CommonModule, type Resources } from './common/index.js';
import { HealthModule } from './health/index.js';
import { ImportsModule } from './imports/index.js';
import { InventoryModule } from './inventory/index.js';
import { LabelsModule } from './labels/index.js';
import { OrdersModule } from './orders/index.js';
import { PaymentsModule } from './payments/index.js';
import { ProductsModule } from './products/index.js';
import { PurchasingModule } from './purchasing/index.js';
import { ReportsModule } from './reports/index.js';
import { SystemModule } from './system/index.js';
import { WebhooksModule } from './webhooks/index.js';

@Module({})
export class AppModule {
  static with(resources: Resources): DynamicModule {
    return {
      module: AppModule,
      imports: [
        CommonModule.with(resources),
        AuthModule,
        ProductsModule,
        InventoryModule,
        OrdersModule,
        PaymentsModule,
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
