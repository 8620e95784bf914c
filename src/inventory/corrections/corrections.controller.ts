import { Body, Controller, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import {
  InsufficientStockError,
  SerialConflictError,
  StockLimitExceededError,
  StockReservedError,
} from '../inventory.errors.js';
import { MovementDto, TransferDto } from '../ledger/movements.dto.js';
import { TransfersService } from '../ledger/transfers.service.js';
import { CreateRevaluationDto, RemovalDto } from './corrections.dto.js';
import { CorrectionsService } from './corrections.service.js';

const REVERSAL_ERRORS = [
  InvalidStateError,
  InsufficientStockError,
  SerialConflictError,
  StockReservedError,
  StockLimitExceededError,
];

@Controller('inventory')
@ApiTags('Inventory')
export class CorrectionsController {
  constructor(
    private readonly corrections: CorrectionsService,
    private readonly transfers: TransfersService,
  ) {}

  @Post('movements/:id/reversal')
  @Roles('employee')
  @Operation({
    summary: 'Undo a movement or a count, at the cost that it had',
    creates: MovementDto,
    errors: REVERSAL_ERRORS,
  })
  reverse(@CurrentCaller() caller: Caller, @Param('id') id: string, @Body() body: RemovalDto): Promise<MovementDto> {
    return this.corrections.reverse(caller, id, body);
  }

  @Post('transfers/:id/reversal')
  @Roles('employee')
  @Operation({
    summary: 'Undo a transfer, at the cost that it had',
    description: 'The answer describes the way back.',
    returns: TransferDto,
    errors: REVERSAL_ERRORS,
  })
  reverseTransfer(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: RemovalDto,
  ): Promise<TransferDto> {
    return this.transfers.reverse(caller, id, body);
  }

  @Post('revaluations')
  @Roles('manager')
  @Operation({
    summary: 'Correct the cost of what is on hand',
    creates: MovementDto,
    errors: [NotFoundError, InvalidStateError, StockLimitExceededError],
  })
  revalue(@CurrentCaller() caller: Caller, @Body() body: CreateRevaluationDto): Promise<MovementDto> {
    return this.corrections.revalue(caller, body);
  }
}
