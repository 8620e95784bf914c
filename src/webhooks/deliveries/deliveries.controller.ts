import { Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { Operation, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { DeliveriesQuery, WebhookDeliveryDto } from './deliveries.dto.js';
import { DeliveriesService, RETENTION_DAYS } from './deliveries.service.js';

const CREATES_DELIVERY = {
  creates: WebhookDeliveryDto,
  location: ({ webhookId, id }: WebhookDeliveryDto): string => `/webhooks/${webhookId}/deliveries/${id}`,
  errors: [InvalidStateError],
};

@ApiTags('Webhook deliveries')
@Controller('webhooks/:id')
@Roles('admin')
export class DeliveriesController {
  constructor(private readonly deliveries: DeliveriesService) {}

  @Get('deliveries')
  @Operation({
    summary: "List a webhook's deliveries",
    description: `They are kept for ${RETENTION_DAYS} days.`,
    lists: WebhookDeliveryDto,
  })
  list(@Param('id') id: string, @Query() query: DeliveriesQuery): Promise<Page<WebhookDeliveryDto>> {
    return this.deliveries.list(id, query);
  }

  @Get('deliveries/:deliveryId')
  @Operation({ summary: 'Read a delivery', returns: WebhookDeliveryDto })
  get(@Param('id') id: string, @Param('deliveryId') deliveryId: string): Promise<WebhookDeliveryDto> {
    return this.deliveries.get(id, deliveryId);
  }

  @Post('deliveries/:deliveryId/redelivery')
  @Operation({
    summary: 'Deliver an event again',
    description: 'Queues a new delivery with the same body and `webhook-id`.',
    ...CREATES_DELIVERY,
  })
  redeliver(@Param('id') id: string, @Param('deliveryId') deliveryId: string): Promise<WebhookDeliveryDto> {
    return this.deliveries.redeliver(id, deliveryId);
  }

  @Post('test')
  @Operation({
    summary: 'Send a test event',
    description: 'Queues an event of the type `webhook_test`, whichever events the webhook has chosen.',
    ...CREATES_DELIVERY,
  })
  sendTest(@Param('id') id: string): Promise<WebhookDeliveryDto> {
    return this.deliveries.sendTest(id);
  }
}
