import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { AlreadyExistsError, InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import { NewestFirstQuery, type Page } from '../../common/paging/index.js';
import { CashMovementsService } from './cash-movements.service.js';
import {
  CashMovementDto,
  CloseTillDto,
  CreateCashMovementDto,
  OpenTillDto,
  RecountTillDto,
  TillSessionDto,
  TillSessionsQuery,
} from './till-sessions.dto.js';
import { TillSessionsService } from './till-sessions.service.js';

@Controller('till-sessions')
@ApiTags('Counter')
@Roles('employee')
export class TillSessionsController {
  constructor(
    private readonly sessions: TillSessionsService,
    private readonly movements: CashMovementsService,
  ) {}

  @Get()
  @Operation({ summary: 'List till sessions', lists: TillSessionDto })
  list(@Query() query: TillSessionsQuery): Promise<Page<TillSessionDto>> {
    return this.sessions.list(query);
  }

  @Post()
  @Operation({
    summary: 'Open a till with its float',
    creates: TillSessionDto,
    errors: [NotFoundError, AlreadyExistsError],
  })
  open(@CurrentCaller() caller: Caller, @Body() body: OpenTillDto): Promise<TillSessionDto> {
    return this.sessions.open(caller, body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a till session, with its takings so far', returns: TillSessionDto })
  get(@Param('id') id: string): Promise<TillSessionDto> {
    return this.sessions.get(id);
  }

  @Post(':id/closing')
  @Operation({ summary: 'Count the drawer and close the till', returns: TillSessionDto, errors: [InvalidStateError] })
  close(@CurrentCaller() caller: Caller, @Param('id') id: string, @Body() body: CloseTillDto): Promise<TillSessionDto> {
    return this.sessions.close(caller, id, body);
  }

  @Post(':id/recount')
  @Roles('manager')
  @Operation({
    summary: "Correct a closed till's count",
    description: 'The earlier count stays on record.',
    returns: TillSessionDto,
    errors: [InvalidStateError],
  })
  recount(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: RecountTillDto,
  ): Promise<TillSessionDto> {
    return this.sessions.recount(caller, id, body);
  }

  @Get(':id/cash-movements')
  @Operation({ summary: "List a till's cash movements", lists: CashMovementDto })
  listMovements(@Param('id') id: string, @Query() query: NewestFirstQuery): Promise<Page<CashMovementDto>> {
    return this.movements.list(id, query);
  }

  @Post(':id/cash-movements')
  @Operation({
    summary: 'Put cash into the drawer, or take it out',
    creates: CashMovementDto,
    errors: [InvalidStateError],
  })
  moveCash(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Body() body: CreateCashMovementDto,
  ): Promise<CashMovementDto> {
    return this.movements.create(caller, id, body);
  }

  @Get(':id/cash-movements/:movementId')
  @Operation({ summary: 'Read a cash movement', returns: CashMovementDto })
  getMovement(@Param('id') id: string, @Param('movementId') movementId: string): Promise<CashMovementDto> {
    return this.movements.get(id, movementId);
  }
}
