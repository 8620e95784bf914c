import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { AlreadyExistsError, InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import {
  InsufficientStockError,
  LotConflictError,
  RemovalDto,
  SerialConflictError,
  StockLimitExceededError,
  StockReservedError,
} from '../../inventory/index.js';
import { QuantityExceededError } from '../../orders/index.js';
import {
  CreateReceiptDto,
  CreateSupplierReturnDto,
  ReceiptDto,
  ReceiptsQuery,
  SupplierReturnDto,
} from './deliveries.dto.js';
import { ReceiptsService } from './receipts.service.js';
import { SupplierReturnsService } from './supplier-returns.service.js';

const REMOVAL_ERRORS = [InvalidStateError, InsufficientStockError, StockReservedError, StockLimitExceededError];

/** The goods of a purchase order, as they come and go back. */
@Controller('purchase-orders/:id')
@ApiTags('Purchase orders')
@Roles('employee')
export class DeliveriesController {
  constructor(
    private readonly receipts: ReceiptsService,
    private readonly returns: SupplierReturnsService,
  ) {}

  @Post('receipts')
  @Operation({
    summary: 'Receive some or all of a purchase order',
    creates: ReceiptDto,
    errors: [
      InvalidStateError,
      AlreadyExistsError,
      QuantityExceededError,
      LotConflictError,
      SerialConflictError,
      StockLimitExceededError,
    ],
  })
  @ApiOperation({ operationId: 'PurchaseOrders_receive' })
  receive(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateReceiptDto,
  ): Promise<ReceiptDto> {
    return this.receipts.create(caller, id, body);
  }

  @Get('receipts')
  @Operation({ summary: "List a purchase order's deliveries", lists: ReceiptDto })
  @ApiOperation({ operationId: 'PurchaseOrders_listReceipts' })
  listReceipts(@Param('id') id: string, @Query() query: ReceiptsQuery): Promise<Page<ReceiptDto>> {
    return this.receipts.list(id, query);
  }

  @Get('receipts/:receiptId')
  @Operation({ summary: 'Read a delivery', returns: ReceiptDto })
  @ApiOperation({ operationId: 'PurchaseOrders_getReceipt' })
  getReceipt(@Param('id') id: string, @Param('receiptId') receiptId: string): Promise<ReceiptDto> {
    return this.receipts.get(id, receiptId);
  }

  @Post('receipts/:receiptId/reversal')
  @Operation({
    summary: 'Undo a delivery',
    description: 'Its units leave at the cost they came with, and are outstanding again.',
    returns: ReceiptDto,
    errors: REMOVAL_ERRORS,
  })
  reverseReceipt(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('receiptId') receiptId: string,
    @Body() body: RemovalDto,
  ): Promise<ReceiptDto> {
    return this.receipts.reverse(caller, id, receiptId, body);
  }

  @Post('returns')
  @Operation({
    summary: 'Send goods back to the supplier',
    description: "They leave at their cost, the newest receipt's first, and are not expected again.",
    creates: SupplierReturnDto,
    errors: [...REMOVAL_ERRORS, QuantityExceededError, LotConflictError],
  })
  sendBack(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateSupplierReturnDto,
  ): Promise<SupplierReturnDto> {
    return this.returns.create(caller, id, body);
  }

  @Get('returns')
  @Operation({ summary: 'List what went back to the supplier', lists: SupplierReturnDto })
  listReturns(@Param('id') id: string, @Query() query: NewestFirstQuery): Promise<Page<SupplierReturnDto>> {
    return this.returns.list(id, query);
  }

  @Get('returns/:returnId')
  @Operation({ summary: 'Read a return to the supplier', returns: SupplierReturnDto })
  getReturn(@Param('id') id: string, @Param('returnId') returnId: string): Promise<SupplierReturnDto> {
    return this.returns.get(id, returnId);
  }
}
