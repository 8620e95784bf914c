import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { StockReportController } from './stock/stock-report.controller.js';
import { StockReportService } from './stock/stock-report.service.js';

@Module({
  imports: [InventoryModule],
  controllers: [StockReportController],
  providers: [StockReportService],
})
export class ReportsModule {}
