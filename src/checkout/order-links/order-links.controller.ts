import {
  Controller,
  Get,
  Header,
  Param,
  Query,
  Req,
  Res,
  StreamableFile,
  UseFilters,
  UseInterceptors,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { StoreSettings } from '../../common/config/index.js';
import { Operation, PDF_FILES, Public } from '../../common/http/index.js';
import { downloadOf } from '../../invoices/index.js';
import { ErrorPageFilter } from './error-page.filter.js';
import { LinkedOrderDto, OrderLinkQuery } from './order-links.dto.js';
import { OrderLinkNotValidError } from './order-links.errors.js';
import { OrderLinksService } from './order-links.service.js';
import { orderPage } from './order-page.js';
import { HTML_TYPE, PAGE_HEADERS, wantsPage } from './page.js';
import { TokenOnlyInterceptor } from './token-only.interceptor.js';

@Controller('order-links/:id')
@ApiTags('Orders')
@Public()
@UseFilters(ErrorPageFilter)
@UseInterceptors(TokenOnlyInterceptor)
export class OrderLinksController {
  constructor(
    private readonly links: OrderLinksService,
    private readonly store: StoreSettings,
  ) {}

  @Get()
  @Header('x-robots-tag', 'noindex')
  @Operation({
    summary: 'Read an order through the link in its receipt',
    description: 'A browser gets a page, and other clients JSON.',
    returns: LinkedOrderDto,
    files: [HTML_TYPE],
    errors: [OrderLinkNotValidError],
  })
  async get(
    @Param('id') id: string,
    @Query() { token }: OrderLinkQuery,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<LinkedOrderDto | StreamableFile> {
    const linked = await this.links.get(id, token);
    if (!wantsPage(request)) return linked;
    reply.headers(PAGE_HEADERS);
    return new StreamableFile(Buffer.from(orderPage(linked, this.store, `${id}/invoice?token=${token}`)));
  }

  @Get('invoice')
  @Header('x-robots-tag', 'noindex')
  @Operation({
    summary: "Download an order's invoice through the link in its receipt",
    files: PDF_FILES,
    errors: [OrderLinkNotValidError],
  })
  async invoice(@Param('id') id: string, @Query() { token }: OrderLinkQuery): Promise<StreamableFile> {
    return downloadOf(await this.links.invoice(id, token));
  }
}
