import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { BusinessError } from '../../common/errors/index.js';
import {
  type Caller,
  CurrentCaller,
  type Format,
  Operation,
  REPORT_FILES,
  Roles,
  WantedFormat,
} from '../../common/http/index.js';
import { PeriodReportQuery } from '../report.dto.js';
import { StatementDto } from './statements.dto.js';
import { MAX_ENTRIES, StatementsService } from './statements.service.js';

@Controller('customers/:id/statement')
@ApiTags('Customers')
export class StatementsController {
  constructor(private readonly statements: StatementsService) {}

  @Get()
  @Roles('customer')
  @Operation({
    summary: "Give a customer's statement of account",
    description: `For staff, and for that customer. It holds at most ${MAX_ENTRIES} entries.`,
    returns: StatementDto,
    files: REPORT_FILES,
    errors: [BusinessError],
    readsSlowly: true,
  })
  async get(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Query() query: PeriodReportQuery,
    @WantedFormat() format: Format,
  ): Promise<StatementDto | StreamableFile> {
    const statement = await this.statements.statement(caller, id, query);
    return format === 'json' ? statement : this.statements.file(format, statement);
  }
}
