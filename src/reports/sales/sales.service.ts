import { Injectable, type StreamableFile } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Cursors, SlowReads } from '../../common/database/index.js';
import type { FileFormat } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { onPage } from '../../common/paging/index.js';
import { Downloads } from '../../files/downloads/index.js';
import type { TableColumn } from '../../files/spreadsheets/index.js';
import { periodOf } from '../period.js';
import { PRODUCT_COLUMNS } from '../report-parts.js';
import type { DaySalesDto, SalesDto, SalesFiguresDto, SalesQuery } from './sales.dto.js';
import { SALES_BY_DAY, SALES_BY_PRODUCT } from './sales.queries.js';

const MONEY = {
  revenue: 'Revenue',
  refunds: 'Refunds',
  costOfGoods: 'Cost of goods',
  margin: 'Margin',
  refundDue: 'Refunds due',
} as const;
const MONEY_FIELDS = Object.keys(MONEY) as (keyof typeof MONEY)[];

const FIGURE_COLUMNS: TableColumn<SalesFiguresDto>[] = [
  { header: 'Units', type: 'integer', width: 8, value: (row) => row.quantity },
  ...MONEY_FIELDS.map((field): TableColumn<SalesFiguresDto> => ({
    header: MONEY[field],
    type: 'money',
    value: (row) => row[field],
  })),
  { header: 'Units back', type: 'integer', value: (row) => row.refundedQuantity },
];

function totalsOf(days: DaySalesDto[]): SalesFiguresDto {
  const total = (field: keyof SalesFiguresDto): number => sumOf(days, (day) => day[field]);
  return {
    quantity: total('quantity'),
    refundedQuantity: total('refundedQuantity'),
    revenue: total('revenue'),
    refunds: total('refunds'),
    disputes: total('disputes'),
    costOfGoods: total('costOfGoods'),
    margin: total('margin'),
    refundDue: total('refundDue'),
  };
}

@Injectable()
export class SalesService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly cursors: Cursors,
    private readonly downloads: Downloads,
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError */
  report(query: SalesQuery): Promise<SalesDto> {
    const period = periodOf(query, this.store);
    return this.slowReads.snapshot(async (reader) => {
      const days = await reader.query(SALES_BY_DAY, period);
      const products = await reader.query(onPage(SALES_BY_PRODUCT, query), period);
      return { currency: this.store.currency, from: period.from, to: period.to, ...totalsOf(days), days, products };
    });
  }

  /** @throws ValidationError */
  async file(format: FileFormat, query: SalesQuery): Promise<StreamableFile> {
    const period = periodOf(query, this.store);
    const days = await this.slowReads.query(SALES_BY_DAY, period);
    const [first, last, sums] = [days[0]?.date, days.at(-1)?.date, totalsOf(days)];
    const heading = {
      name: `sales-by-${query.group_by}-${first}-${last}`,
      title: `Sales by ${query.group_by}`,
      notes: [
        `${first} to ${last} (${period.zone})`,
        'Without tax and shipping. Goods count as a cost on the day that they ship. Refunds due are still in the margin.',
      ],
      totals: MONEY_FIELDS.map((field): [string, number] => [MONEY[field], sums[field]]),
    };
    return query.group_by === 'day'
      ? this.downloads.table<DaySalesDto>(format, {
          ...heading,
          rows: days,
          columns: [{ header: 'Date', type: 'text', width: 12, value: (day) => day.date }, ...FIGURE_COLUMNS],
        })
      : this.downloads.table(format, {
          ...heading,
          rows: this.cursors.rows(SALES_BY_PRODUCT, period),
          columns: [...PRODUCT_COLUMNS, ...FIGURE_COLUMNS],
        });
  }
}
