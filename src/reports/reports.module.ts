import { Module } from '@nestjs/common';
import { DownloadsModule } from '../files/downloads/index.js';
import { InventoryModule } from '../inventory/index.js';
import { InvoicesModule } from '../invoices/index.js';
import { PurchasingModule } from '../purchasing/index.js';
import { ExpiringService } from './expiring/expiring.service.js';
import { ReorderService } from './reorder/reorder.service.js';
import { ReportsController } from './reports.controller.js';
import { SalesService } from './sales/sales.service.js';
import { StatementsController } from './statement/statements.controller.js';
import { StatementsService } from './statement/statements.service.js';
import { StockReportService } from './stock/stock-report.service.js';
import { TakingsService } from './takings/takings.service.js';
import { TaxReportService } from './tax/tax-report.service.js';
import { ValuationService } from './valuation/valuation.service.js';

@Module({
  imports: [DownloadsModule, InventoryModule, InvoicesModule, PurchasingModule],
  controllers: [ReportsController, StatementsController],
  providers: [
    StockReportService,
    ValuationService,
    SalesService,
    TaxReportService,
    ReorderService,
    ExpiringService,
    TakingsService,
    StatementsService,
  ],
})
export class ReportsModule {}
