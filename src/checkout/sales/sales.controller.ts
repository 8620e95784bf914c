import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { CreditLimitExceededError } from '../../customers/index.js';
import {
  InsufficientStockError,
  LotConflictError,
  SerialConflictError,
  StockLimitExceededError,
} from '../../inventory/index.js';
import { PRICING_ERRORS } from '../../orders/index.js';
import { TendersDoNotMatchError } from '../../tills/index.js';
import { CreateSaleDto, SaleDto } from './sales.dto.js';
import { SalesService } from './sales.service.js';

@Controller('sales')
@ApiTags('Counter')
@Roles('employee')
export class SalesController {
  constructor(private readonly sales: SalesService) {}

  @Post()
  @Operation({
    summary: 'Sell at the counter: price, pay and hand over, or do nothing',
    description: "Without `locationId`, the stock is that of the till's location.",
    creates: SaleDto,
    example: { lines: [{ sku: 'MUG-01', quantity: 2 }], tenders: [{ type: 'cash', amount: 5000 }] },
    errors: [
      ...PRICING_ERRORS,
      InsufficientStockError,
      LotConflictError,
      SerialConflictError,
      StockLimitExceededError,
      TendersDoNotMatchError,
      CreditLimitExceededError,
    ],
  })
  sell(@CurrentCaller() caller: Caller, @Body() body: CreateSaleDto): Promise<SaleDto> {
    return this.sales.sell(caller, body);
  }

  @Get(':id')
  @Operation({ summary: 'Read an order with its tenders', returns: SaleDto })
  get(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<SaleDto> {
    return this.sales.get(caller, id);
  }
}
