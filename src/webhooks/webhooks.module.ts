import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { DeliveriesController } from './deliveries/deliveries.controller.js';
import { DeliveriesService } from './deliveries/deliveries.service.js';
import { DeliveryErasure } from './deliveries/delivery-erasure.js';
import { DeliveryQueue } from './deliveries/delivery-queue.js';
import { Delivery } from './deliveries/delivery.entity.js';
import { StockEvents } from './deliveries/stock-events.js';
import { Receivers } from './sending/receivers.js';
import { Signer } from './sending/signer.js';
import { Webhook } from './webhook.entity.js';
import { WebhooksController } from './webhooks.controller.js';
import { WebhooksService } from './webhooks.service.js';

export const WEBHOOK_ENTITIES = [Delivery, Webhook];

@Module({
  imports: [InventoryModule],
  controllers: [WebhooksController, DeliveriesController],
  providers: [WebhooksService, DeliveriesService, DeliveryQueue, Receivers, Signer, DeliveryErasure, StockEvents],
})
export class WebhooksModule {}
