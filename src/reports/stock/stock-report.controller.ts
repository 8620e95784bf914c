import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Downloads, type Format, Operation, type Page, REPORT_FILES, Roles, WantedFormat } from '../../common/index.js';
import { LevelDto } from '../../inventory/index.js';
import { StockReportQuery } from './stock-report.dto.js';
import { StockReportService } from './stock-report.service.js';

@Controller('reports/stock')
@ApiTags('Reports')
export class StockReportController {
  constructor(
    private readonly report: StockReportService,
    private readonly downloads: Downloads,
  ) {}

  @Get()
  @Roles('manager')
  @Operation({ summary: 'Report the stock of each product at each location', lists: LevelDto, files: REPORT_FILES })
  get(@Query() query: StockReportQuery, @WantedFormat() format: Format): Promise<Page<LevelDto> | StreamableFile> {
    return format === 'json' ? this.report.list(query) : this.downloads.table(format, this.report.table(query));
  }
}
