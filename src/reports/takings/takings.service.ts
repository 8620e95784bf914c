import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { SlowReads } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { sumOf } from '../../common/money.js';
import type { Table, TableColumn } from '../../files/spreadsheets/index.js';
import { periodOf } from '../period.js';
import type { PeriodReportQuery } from '../report.dto.js';
import { periodHeadingOf } from '../report-parts.js';
import {
  type DayTakingsDto,
  REPORTED_TENDERS,
  type TakingsDto,
  type TakingsFiguresDto,
  type TenderTakingsDto,
} from './takings.dto.js';
import { TAKINGS_BY_DAY } from './takings.queries.js';

const MONEY = {
  amount: 'Taken',
  refunds: 'Refunds',
  settlements: 'Settlements',
  disputes: 'Disputes',
  fees: 'Fees',
  net: 'Net',
  accountSales: 'On account',
} as const;

const COLUMNS: TableColumn<DayTakingsDto>[] = [
  { header: 'Date', type: 'text', width: 12, value: (row) => row.date },
  { header: 'Tender', type: 'text', width: 10, value: (row) => row.tender },
  { header: 'Gateway', type: 'text', width: 12, value: (row) => row.gateway },
  { header: 'Payments', type: 'integer', value: (row) => row.paymentCount },
  ...(Object.keys(MONEY) as (keyof typeof MONEY)[]).map((field): TableColumn<DayTakingsDto> => ({
    header: MONEY[field],
    type: 'money',
    value: (row) => row[field],
  })),
];

type Source = Pick<TenderTakingsDto, 'tender' | 'gateway'>;

function nameOf({ tender, gateway }: Source): string {
  return gateway ? `${tender} (${gateway})` : tender;
}

function byTender(a: Source, b: Source): number {
  return REPORTED_TENDERS.indexOf(a.tender) - REPORTED_TENDERS.indexOf(b.tender) || nameOf(a).localeCompare(nameOf(b));
}

function totalsOf(days: DayTakingsDto[]): TakingsFiguresDto {
  const total = (field: keyof TakingsFiguresDto): number => sumOf(days, (day) => day[field]);
  return {
    paymentCount: total('paymentCount'),
    amount: total('amount'),
    refunds: total('refunds'),
    settlements: total('settlements'),
    disputes: total('disputes'),
    fees: total('fees'),
    estimatedFees: total('estimatedFees'),
    net: total('net'),
    accountSales: total('accountSales'),
  };
}

function tendersOf(days: DayTakingsDto[]): TenderTakingsDto[] {
  return [...groupBy(days, nameOf).values()]
    .flatMap((rows) => (rows[0] ? { tender: rows[0].tender, gateway: rows[0].gateway, ...totalsOf(rows) } : []))
    .toSorted(byTender);
}

@Injectable()
export class TakingsService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError */
  async report(query: PeriodReportQuery): Promise<TakingsDto> {
    const period = periodOf(query, this.store);
    const rows = await this.slowReads.query(TAKINGS_BY_DAY, period);
    const days = rows
      .map(({ wholeCount, ...day }) => day)
      .toSorted((a, b) => a.date.localeCompare(b.date) || byTender(a, b));
    const totals = { ...totalsOf(days), paymentCount: sumOf(rows, (row) => row.wholeCount) };
    return {
      currency: this.store.currency,
      from: period.from,
      to: period.to,
      ...totals,
      tenders: tendersOf(days),
      days,
    };
  }

  /** @throws ValidationError */
  async table(query: PeriodReportQuery): Promise<Table<DayTakingsDto>> {
    const report = await this.report(query);
    const estimates = report.estimatedFees > 0 ? ' Some fees are estimates.' : '';
    const note = `With tax and shipping. An account sale is not in the net until it is settled.${estimates}`;
    return {
      ...periodHeadingOf('Takings', report, this.store, note),
      columns: COLUMNS,
      rows: report.days,
      totals: [
        ['Sold on account, less refunds', report.accountSales],
        ...(['amount', 'refunds', 'settlements', 'disputes', 'fees'] as const).map((field): [string, number] => [
          MONEY[field],
          report[field],
        ]),
        ...report.tenders
          .filter(({ tender }) => tender !== 'account')
          .map((row): [string, number] => [`Net, ${nameOf(row)}`, row.net]),
        ['Net', report.net],
      ],
    };
  }
}
