import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, OpenToGuests, Operation, PDF_FILES, Roles } from '../../common/http/index.js';
import { OrdersService } from '../../orders/index.js';
import { downloadOf, receiptFile } from '../invoice-files.js';
import { OrderReceiptQuery } from './receipts.dto.js';
import { TillReceipts } from './till-receipts.js';

@Controller('orders/:id/receipt')
@ApiTags('Counter')
export class TillReceiptsController {
  constructor(
    private readonly orders: OrdersService,
    private readonly receipts: TillReceipts,
  ) {}

  @Get()
  @Roles('customer')
  @OpenToGuests()
  @Operation({
    summary: "Download a paid order's receipt, for an 80 mm printer",
    description: 'Print it at actual size. Its barcode holds the `number` of the order.',
    files: PDF_FILES,
    errors: [InvalidStateError],
  })
  async print(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() { refund_id: refundId }: OrderReceiptQuery,
  ): Promise<StreamableFile> {
    const order = await this.orders.find(caller, id);
    const receipt = await (refundId ? this.receipts.ofRefund(order.id, refundId) : this.receipts.ofSale(order.id));
    return downloadOf(await receiptFile(receipt));
  }
}
