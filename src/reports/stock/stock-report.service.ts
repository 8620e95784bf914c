import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { SlowReads } from '../../common/database/index.js';
import type { Page } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import { type LevelDto, LevelsService } from '../../inventory/index.js';
import { headingOf } from '../report-parts.js';
import type { StockReportQuery } from './stock-report.dto.js';

@Injectable()
export class StockReportService {
  constructor(
    private readonly levels: LevelsService,
    private readonly slowReads: SlowReads,
    private readonly store: StoreSettings,
  ) {}

  list(query: StockReportQuery): Promise<Page<LevelDto>> {
    return this.levels.list(query, this.slowReads);
  }

  /** A printed report must say that it is not the whole stock. */
  async table(query: StockReportQuery): Promise<Table<LevelDto>> {
    const filters = [
      query.location_id && 'One location only.',
      query.product_id && 'One product only.',
      query.low_stock === true && 'Only stock at or below its reorder point.',
      query.low_stock === false && 'Without stock at or below its reorder point.',
    ];
    return { ...(await this.levels.table(query)), ...headingOf('Stock report', query.as_of, this.store, ...filters) };
  }
}
