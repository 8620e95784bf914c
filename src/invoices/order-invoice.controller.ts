import { Controller, Get, Param, type StreamableFile } from '@nestjs/common';
import { type Caller, CurrentCaller, OpenToGuests, Operation, PDF_FILES, Roles } from '../common/http/index.js';
import { downloadOf, invoiceFile } from './invoice-files.js';
import { InvoicesService } from './invoices.service.js';

/** The API document takes a route's group and id from the name of its class. */
@Controller('orders')
export class OrdersController {
  constructor(private readonly invoices: InvoicesService) {}

  @Get(':id/invoice')
  @Roles('customer')
  @OpenToGuests()
  @Operation({
    summary: "Download an order's invoice",
    description: 'An order that is not paid gives a pro forma.',
    files: PDF_FILES,
  })
  async invoice(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<StreamableFile> {
    const document = await this.invoices.ofOrder(caller, id);
    return downloadOf(await invoiceFile(document, 'pdf', `invoice-${document.orderNumber}`));
  }
}
