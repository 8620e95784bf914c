import { Body, Controller, Get, Param, Post, Put, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { BusinessError, InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import {
  type Caller,
  CurrentCaller,
  type Format,
  IfMatch,
  Operation,
  PDF_FILES,
  Precondition,
  Roles,
  WantedFormat,
} from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { PurchaseOrderDocument } from './purchase-order-document.js';
import {
  CreatePurchaseOrderDto,
  PurchaseOrderDto,
  PurchaseOrderQuery,
  PurchaseOrdersQuery,
  SaveDraftDto,
} from './purchase-orders.dto.js';
import { PurchaseOrdersService } from './purchase-orders.service.js';

@Controller('purchase-orders')
@ApiTags('Purchase orders')
@Roles('employee')
export class PurchaseOrdersController {
  constructor(
    private readonly orders: PurchaseOrdersService,
    private readonly document: PurchaseOrderDocument,
  ) {}

  @Get()
  @Operation({ summary: 'List purchase orders', lists: PurchaseOrderDto })
  list(@Query() query: PurchaseOrdersQuery): Promise<Page<PurchaseOrderDto>> {
    return this.orders.list(query);
  }

  @Post()
  @Roles('manager')
  @Operation({
    summary: 'Order from a supplier, or draft an order',
    creates: PurchaseOrderDto,
    errors: [NotFoundError, BusinessError],
  })
  create(@CurrentCaller() caller: Caller, @Body() body: CreatePurchaseOrderDto): Promise<PurchaseOrderDto> {
    return this.orders.create(caller, body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a purchase order, also as a PDF', returns: PurchaseOrderDto, files: PDF_FILES })
  async get(
    @Param('id') id: string,
    @Query() _query: PurchaseOrderQuery,
    @WantedFormat() format: Format,
  ): Promise<PurchaseOrderDto | StreamableFile> {
    const order = await this.orders.get(id);
    return format === 'json' ? order : this.document.of(order);
  }

  @Put(':id')
  @Roles('manager')
  @Operation({ summary: 'Replace a draft', returns: PurchaseOrderDto, errors: [InvalidStateError, BusinessError] })
  replace(
    @Param('id') id: string,
    @Body() body: SaveDraftDto,
    @IfMatch() ifMatch: Precondition,
  ): Promise<PurchaseOrderDto> {
    return this.orders.replaceDraft(id, body, ifMatch);
  }

  @Post(':id/submission')
  @Roles('manager')
  @Operation({ summary: 'Order a draft', returns: PurchaseOrderDto, errors: [InvalidStateError] })
  submit(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<PurchaseOrderDto> {
    return this.orders.submit(caller, id);
  }

  @Post(':id/cancellation')
  @Roles('manager')
  @Operation({ summary: 'Cancel what has not been received', returns: PurchaseOrderDto, errors: [InvalidStateError] })
  cancel(@Param('id') id: string): Promise<PurchaseOrderDto> {
    return this.orders.cancel(id);
  }
}
