import { Controller, Get, Param, Post, Query, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { type Caller, CurrentCaller, OpenToGuests, Operation, Public, Roles } from '../../common/http/index.js';
import { type Page, PageQuery } from '../../common/paging/index.js';
import { InvalidSignatureError } from '../payments.errors.js';
import { GatewayWebhooks } from './gateway-webhooks.js';
import { GatewayDto } from './gateways.dto.js';
import { GatewaysService } from './gateways.service.js';

@Controller('payment-gateways')
@ApiTags('Payments')
export class GatewaysController {
  constructor(
    private readonly gateways: GatewaysService,
    private readonly webhooks: GatewayWebhooks,
  ) {}

  @Get()
  @Roles('customer')
  @OpenToGuests()
  @Operation({ summary: 'List the gateways in order, with their breakers for staff', lists: GatewayDto })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Page<GatewayDto> {
    return this.gateways.list(caller, query);
  }

  @Post(':name/breaker-reset')
  @Roles('admin')
  @Operation({ summary: "Close a gateway's breaker on the replica that answers", returns: GatewayDto })
  resetBreaker(@CurrentCaller() caller: Caller, @Param('name') name: string): GatewayDto {
    return this.gateways.resetBreaker(caller, name);
  }

  @Post(':name/webhooks')
  @Public()
  @Operation({ summary: "Receive a gateway's signed webhook", foreignInput: true, errors: [InvalidSignatureError] })
  receiveWebhook(@Param('name') name: string, @Req() request: FastifyRequest): Promise<void> {
    return this.webhooks.receive(name, request.rawBody ?? Buffer.alloc(0), request.headers);
  }
}
