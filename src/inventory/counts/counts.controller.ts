import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { InvalidStateError, NotFoundError } from '../../common/errors/index.js';
import { type Caller, CurrentCaller, Operation, Roles } from '../../common/http/index.js';
import type { Page } from '../../common/paging/index.js';
import {
  AmbiguousBarcodeError,
  InsufficientStockError,
  LotConflictError,
  SerialConflictError,
  StockLimitExceededError,
  StockReservedError,
} from '../inventory.errors.js';
import {
  CountDto,
  CountedDto,
  CountEntriesDto,
  CountLineDto,
  CountLinesQuery,
  CountsQuery,
  OpenCountDto,
  PostCountDto,
} from './counts.dto.js';
import { CountsService } from './counts.service.js';

@Controller('stock-counts')
@ApiTags('Stock counts')
@Roles('employee')
export class CountsController {
  constructor(private readonly counts: CountsService) {}

  @Get()
  @Operation({ summary: 'List count sheets', lists: CountDto })
  list(@Query() query: CountsQuery): Promise<Page<CountDto>> {
    return this.counts.list(query);
  }

  @Post()
  @Operation({
    summary: 'Open a count sheet for a location, or a category in it',
    creates: CountDto,
    errors: [NotFoundError],
  })
  open(@CurrentCaller() caller: Caller, @Body() body: OpenCountDto): Promise<CountDto> {
    return this.counts.open(caller, body);
  }

  @Get(':id')
  @Operation({ summary: 'Read a count sheet', returns: CountDto })
  get(@Param('id') id: string): Promise<CountDto> {
    return this.counts.get(id);
  }

  @Get(':id/lines')
  @Operation({ summary: "Review a sheet's lines and differences", lists: CountLineDto })
  lines(@Param('id') id: string, @Query() query: CountLinesQuery): Promise<Page<CountLineDto>> {
    return this.counts.lines(id, query);
  }

  @Post(':id/entries')
  @Operation({
    summary: 'Enter or scan what is on the shelf now',
    returns: CountedDto,
    errors: [InvalidStateError, AmbiguousBarcodeError, LotConflictError],
  })
  enter(@Param('id') id: string, @Body() body: CountEntriesDto): Promise<CountedDto> {
    return this.counts.enter(id, body);
  }

  @Post(':id/posting')
  @Operation({
    summary: 'Book all differences at once',
    description: 'A line changes nothing if it was not counted, or if a later count of it is booked already.',
    returns: CountDto,
    errors: [
      InvalidStateError,
      InsufficientStockError,
      SerialConflictError,
      StockReservedError,
      StockLimitExceededError,
    ],
  })
  post(@CurrentCaller() caller: Caller, @Param('id') id: string, @Body() body: PostCountDto): Promise<CountDto> {
    return this.counts.post(caller, id, body);
  }

  @Post(':id/cancellation')
  @Operation({ summary: 'Close a sheet without booking it', returns: CountDto, errors: [InvalidStateError] })
  cancel(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<CountDto> {
    return this.counts.cancel(caller, id);
  }
}
