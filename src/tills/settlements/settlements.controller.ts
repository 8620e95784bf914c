import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import { TendersDoNotMatchError } from '../tills.errors.js';
import { CreateSettlementDto, SettlementDto } from './settlements.dto.js';
import { SettlementsService } from './settlements.service.js';

@Controller('customers/:id/settlements')
@ApiTags('Customers')
@Roles('employee')
export class SettlementsController {
  constructor(private readonly settlements: SettlementsService) {}

  @Get()
  @Operation({ summary: "List a customer's settlements", lists: SettlementDto })
  list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: NewestFirstQuery,
  ): Promise<Page<SettlementDto>> {
    return this.settlements.list(caller, id, query);
  }

  @Post()
  @Operation({
    summary: "Take money towards a customer's balance",
    creates: SettlementDto,
    example: { tenders: [{ type: 'transfer', amount: 5000 }], amount: 5000 },
    errors: [InvalidStateError, TendersDoNotMatchError],
  })
  create(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateSettlementDto,
  ): Promise<SettlementDto> {
    return this.settlements.create(caller, id, body);
  }

  @Get(':settlementId')
  @Operation({ summary: 'Read a settlement', returns: SettlementDto })
  get(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Param('settlementId') settlementId: string,
  ): Promise<SettlementDto> {
    return this.settlements.get(caller, id, settlementId);
  }
}
