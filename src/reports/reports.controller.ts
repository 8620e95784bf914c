import { Body, Controller, Get, Post, Query, type StreamableFile } from '@nestjs/common';
import { BusinessError, NotFoundError } from '../common/errors/index.js';
import { type Format, Operation, REPORT_FILES, Roles, WantedFormat } from '../common/http/index.js';
import type { Page } from '../common/paging/index.js';
import { Downloads } from '../files/downloads/index.js';
import { LevelDto } from '../inventory/index.js';
import { ExpiringDto, ExpiringQuery } from './expiring/expiring.dto.js';
import { ExpiringService } from './expiring/expiring.service.js';
import { DraftedOrdersDto, DraftOrdersDto, ReorderDto, ReorderQuery } from './reorder/reorder.dto.js';
import { ReorderService } from './reorder/reorder.service.js';
import { PeriodReportQuery } from './report.dto.js';
import { SalesDto, SalesQuery } from './sales/sales.dto.js';
import { SalesService } from './sales/sales.service.js';
import { StockReportQuery } from './stock/stock-report.dto.js';
import { StockReportService } from './stock/stock-report.service.js';
import { TakingsDto } from './takings/takings.dto.js';
import { TakingsService } from './takings/takings.service.js';
import { TaxReportDto } from './tax/tax-report.dto.js';
import { TaxReportService } from './tax/tax-report.service.js';
import { ValuationDto, ValuationQuery, ValueHistoryDto, ValueHistoryQuery } from './valuation/valuation.dto.js';
import { ValuationService } from './valuation/valuation.service.js';

type Answer<Json> = Promise<Json | StreamableFile>;

@Controller('reports')
@Roles('manager')
export class ReportsController {
  constructor(
    private readonly downloads: Downloads,
    private readonly stockReport: StockReportService,
    private readonly valuations: ValuationService,
    private readonly salesReport: SalesService,
    private readonly takingsReport: TakingsService,
    private readonly taxReport: TaxReportService,
    private readonly reorders: ReorderService,
    private readonly expiries: ExpiringService,
  ) {}

  @Get('stock')
  @Operation({ summary: 'Report the stock of each product at each location', lists: LevelDto, files: REPORT_FILES })
  async stock(@Query() query: StockReportQuery, @WantedFormat() format: Format): Answer<Page<LevelDto>> {
    return format === 'json'
      ? this.stockReport.list(query)
      : this.downloads.table(format, await this.stockReport.table(query));
  }

  @Get('valuation')
  @Operation({
    summary: 'Value the stock at moving average cost, now or at a past moment',
    returns: ValuationDto,
    files: REPORT_FILES,
  })
  async valuation(@Query() query: ValuationQuery, @WantedFormat() format: Format): Answer<ValuationDto> {
    return format === 'json'
      ? this.valuations.report(query)
      : this.downloads.table(format, await this.valuations.table(query));
  }

  @Get('valuation/history')
  @Operation({ summary: "Give the stock's total value for each recent day", returns: ValueHistoryDto })
  valueHistory(@Query() query: ValueHistoryQuery): Promise<ValueHistoryDto> {
    return this.valuations.history(query);
  }

  @Get('sales')
  @Operation({
    summary: 'Report revenue, refunds, cost of goods and margin, by day and by product',
    returns: SalesDto,
    files: REPORT_FILES,
  })
  sales(@Query() query: SalesQuery, @WantedFormat() format: Format): Answer<SalesDto> {
    return format === 'json' ? this.salesReport.report(query) : this.salesReport.file(format, query);
  }

  @Get('takings')
  @Operation({
    summary: 'Report the money taken, with refunds, settlements, disputes and fees, by day and tender',
    returns: TakingsDto,
    files: REPORT_FILES,
  })
  async takings(@Query() query: PeriodReportQuery, @WantedFormat() format: Format): Answer<TakingsDto> {
    return format === 'json'
      ? this.takingsReport.report(query)
      : this.downloads.table(format, await this.takingsReport.table(query));
  }

  @Get('tax')
  @Operation({
    summary: 'Report the tax of a period by rate: invoices less credit notes',
    returns: TaxReportDto,
    files: REPORT_FILES,
  })
  async tax(@Query() query: PeriodReportQuery, @WantedFormat() format: Format): Answer<TaxReportDto> {
    return format === 'json'
      ? this.taxReport.report(query)
      : this.downloads.table(format, await this.taxReport.table(format, query));
  }

  @Get('reorder')
  @Operation({
    summary: 'Suggest what to reorder, with the figures behind it',
    returns: ReorderDto,
    files: REPORT_FILES,
  })
  reorder(@Query() query: ReorderQuery, @WantedFormat() format: Format): Answer<ReorderDto> {
    return format === 'json' ? this.reorders.report(query) : this.downloads.table(format, this.reorders.table(query));
  }

  @Post('reorder/purchase-orders')
  @Operation({
    summary: 'Turn the suggestions into a draft purchase order for each supplier',
    creates: DraftedOrdersDto,
    location: () => '/purchase-orders?status=draft',
    errors: [NotFoundError, BusinessError],
    readsSlowly: true,
  })
  draftOrders(@Body() body: DraftOrdersDto): Promise<DraftedOrdersDto> {
    return this.reorders.draftOrders(body);
  }

  @Get('expiring')
  @Operation({ summary: 'Report the lots that have expired or soon will', returns: ExpiringDto, files: REPORT_FILES })
  expiring(@Query() query: ExpiringQuery, @WantedFormat() format: Format): Answer<ExpiringDto> {
    return format === 'json' ? this.expiries.report(query) : this.downloads.table(format, this.expiries.table(query));
  }
}
