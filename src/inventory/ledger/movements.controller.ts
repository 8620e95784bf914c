import { Body, Controller, Get, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { NotFoundError } from '../../common/errors/index.js';
import {
  type Caller,
  CurrentCaller,
  type Format,
  LIST_FILES,
  Operation,
  Roles,
  WantedFormat,
} from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import { Downloads } from '../../files/downloads/index.js';
import {
  InsufficientStockError,
  LotConflictError,
  SerialConflictError,
  StockLimitExceededError,
  StockReservedError,
} from '../inventory.errors.js';
import { CreateMovementDto, CreateTransferDto, MovementDto, MovementsQuery, TransferDto } from './movements.dto.js';
import { MovementsService } from './movements.service.js';
import { TransfersService } from './transfers.service.js';

const POSTING_ERRORS = [
  NotFoundError,
  InsufficientStockError,
  LotConflictError,
  SerialConflictError,
  StockReservedError,
  StockLimitExceededError,
];

@Controller('inventory')
@ApiTags('Inventory')
export class MovementsController {
  constructor(
    private readonly movements: MovementsService,
    private readonly transfers: TransfersService,
    private readonly downloads: Downloads,
  ) {}

  @Get('movements')
  @Roles('employee')
  @Operation({ summary: 'Read the ledger', lists: MovementDto, files: LIST_FILES })
  list(@Query() query: MovementsQuery, @WantedFormat() format: Format): Promise<Page<MovementDto> | StreamableFile> {
    return format === 'json' ? this.movements.list(query) : this.downloads.table(format, this.movements.table(query));
  }

  @Post('movements')
  @Roles('employee')
  @Operation({ summary: 'Receive, adjust or write off stock', creates: MovementDto, errors: POSTING_ERRORS })
  create(@CurrentCaller() caller: Caller, @Body() body: CreateMovementDto): Promise<MovementDto> {
    return this.movements.create(caller, body);
  }

  @Get('movements/:id')
  @Roles('employee')
  @Operation({ summary: 'Read one ledger entry', returns: MovementDto })
  get(@Param('id') id: string): Promise<MovementDto> {
    return this.movements.get(id);
  }

  @Post('transfers')
  @Roles('employee')
  @Operation({ summary: 'Move stock between locations', creates: TransferDto, errors: POSTING_ERRORS })
  transfer(@CurrentCaller() caller: Caller, @Body() body: CreateTransferDto): Promise<TransferDto> {
    return this.transfers.create(caller, body);
  }

  @Get('transfers/:id')
  @Roles('employee')
  @Operation({ summary: 'Read a transfer', returns: TransferDto })
  getTransfer(@Param('id') id: string): Promise<TransferDto> {
    return this.transfers.get(id);
  }
}
