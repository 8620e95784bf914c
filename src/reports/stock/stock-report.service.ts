import { Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import { type Page, Settings, type Table } from '../../common/index.js';
import { type LevelDto, LevelsService } from '../../inventory/index.js';
import type { StockReportQuery } from './stock-report.dto.js';

/** A printed report must say that it is not the whole stock. */
function filterNotes(query: StockReportQuery): string[] {
  return [
    query.location_id && 'One location only.',
    query.product_id && 'One product only.',
    query.low_stock === true && 'Only stock at or below its reorder point.',
    query.low_stock === false && 'Without stock at or below its reorder point.',
  ].filter((note) => typeof note === 'string');
}

@Injectable()
export class StockReportService {
  constructor(
    private readonly levels: LevelsService,
    private readonly settings: Settings,
  ) {}

  list(query: StockReportQuery): Promise<Page<LevelDto>> {
    return this.levels.list(query);
  }

  table(query: StockReportQuery): Table<LevelDto> {
    const moment = DateTime.fromJSDate(query.as_of ?? new Date(), { zone: this.settings.TIME_ZONE });
    return {
      ...this.levels.table(query),
      name: `stock-report-${moment.toFormat('yyyy-MM-dd')}`,
      title: 'Stock report',
      notes: [`As of ${moment.toFormat('yyyy-MM-dd HH:mm')} (${this.settings.TIME_ZONE})`, ...filterNotes(query)],
    };
  }
}
