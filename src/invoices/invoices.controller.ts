import { Controller, Get, Param, Query, Req, type StreamableFile } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import {
  type Caller,
  CurrentCaller,
  type Format,
  JSON_TYPE,
  LIST_FILES,
  negotiate,
  OpenToGuests,
  Operation,
  Roles,
  WantedFormat,
} from '../common/http/index.js';
import type { Page } from '../common/paging/index.js';
import { Downloads } from '../files/downloads/index.js';
import { downloadOf, INVOICE_TYPES, invoiceFile } from './invoice-files.js';
import { INVOICE_FORMATS, InvoiceDto, type InvoiceFormat, InvoiceQuery, InvoicesQuery } from './invoices.dto.js';
import { InvoicesService } from './invoices.service.js';
import { UblUnavailableError } from './ubl/ubl.errors.js';

function acceptedFormat({ headers }: FastifyRequest): InvoiceFormat {
  const types = { json: JSON_TYPE, ...INVOICE_TYPES };
  const accepted = negotiate(headers.accept, Object.values(types));
  return INVOICE_FORMATS.find((format) => types[format] === accepted) ?? 'json';
}

@Controller('invoices')
@Roles('customer')
export class InvoicesController {
  constructor(
    private readonly invoices: InvoicesService,
    private readonly downloads: Downloads,
  ) {}

  @Get()
  @OpenToGuests()
  @Operation({
    summary: 'List invoices and credit notes',
    description: 'Customers see their own only.',
    lists: InvoiceDto,
    files: LIST_FILES,
  })
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: InvoicesQuery,
    @WantedFormat() format: Format,
  ): Promise<Page<InvoiceDto> | StreamableFile> {
    return format === 'json'
      ? this.invoices.list(caller, query)
      : this.downloads.table(format, this.invoices.table(caller, query));
  }

  @Get(':id')
  @OpenToGuests()
  @Operation({
    summary: 'Read an invoice or a credit note, also as PDF or UBL',
    returns: InvoiceDto,
    files: Object.values(INVOICE_TYPES),
    errors: [UblUnavailableError],
  })
  async get(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: InvoiceQuery,
    @Req() request: FastifyRequest,
  ): Promise<InvoiceDto | StreamableFile> {
    const format = query.format ?? acceptedFormat(request);
    const invoice = await this.invoices.get(caller, id);
    return format === 'json' ? invoice : downloadOf(await invoiceFile(invoice, format));
  }
}
