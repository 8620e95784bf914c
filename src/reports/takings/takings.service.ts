import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { SlowReads } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { sumOf } from '../../common/money.js';
import type { Table, TableColumn } from '../../files/spreadsheets/index.js';
import { periodOf } from '../period.js';
import { inStoreTime } from '../report-parts.js';
import type { DayTakingsDto, TakingsDto, TakingsFiguresDto, TakingsQuery } from './takings.dto.js';
import { TAKINGS_BY_DAY } from './takings.queries.js';

const MONEY = { amount: 'Taken', refunds: 'Refunds', disputes: 'Disputes', fees: 'Fees', net: 'Net' } as const;
const MONEY_FIELDS = Object.keys(MONEY) as (keyof typeof MONEY)[];

const COLUMNS: TableColumn<DayTakingsDto>[] = [
  { header: 'Date', type: 'text', width: 12, value: (row) => row.date },
  { header: 'Tender', type: 'text', width: 10, value: (row) => row.tender },
  { header: 'Payments', type: 'integer', value: (row) => row.paymentCount },
  ...MONEY_FIELDS.map((field): TableColumn<DayTakingsDto> => ({
    header: MONEY[field],
    type: 'money',
    value: (row) => row[field],
  })),
];

function totalsOf(days: DayTakingsDto[]): TakingsFiguresDto {
  const total = (field: keyof TakingsFiguresDto): number => sumOf(days, (day) => day[field]);
  return {
    paymentCount: total('paymentCount'),
    amount: total('amount'),
    refunds: total('refunds'),
    disputes: total('disputes'),
    fees: total('fees'),
    estimatedFees: total('estimatedFees'),
    net: total('net'),
  };
}

@Injectable()
export class TakingsService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError */
  async report(query: TakingsQuery): Promise<TakingsDto> {
    const period = periodOf(query, this.store);
    const days = await this.slowReads.query(TAKINGS_BY_DAY, period);
    const tenders = [...groupBy(days, (day) => day.tender)]
      .map(([tender, rows]) => ({ tender, ...totalsOf(rows) }))
      .toSorted((a, b) => a.tender.localeCompare(b.tender));
    return { currency: this.store.currency, from: period.from, to: period.to, ...totalsOf(days), tenders, days };
  }

  /** @throws ValidationError */
  async table(query: TakingsQuery): Promise<Table<DayTakingsDto>> {
    const report = await this.report(query);
    const [first, last] = [report.from, report.to].map((moment) => inStoreTime(moment, this.store).toISODate());
    const estimates = report.estimatedFees > 0 ? ' Some fees are estimates.' : '';
    return {
      name: `takings-${first}-${last}`,
      title: 'Takings',
      notes: [`${first} to ${last} (${this.store.timeZone})`, `With tax and shipping.${estimates}`],
      columns: COLUMNS,
      rows: report.days,
      totals: [
        ...MONEY_FIELDS.map((field): [string, number] => [MONEY[field], report[field]]),
        ...report.tenders.map(({ tender, net }): [string, number] => [`Net, ${tender}`, net]),
      ],
    };
  }
}
