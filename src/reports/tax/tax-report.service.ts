import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { onlyRow, SlowReads } from '../../common/database/index.js';
import type { FileFormat } from '../../common/http/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import { periodOf } from '../period.js';
import type { PeriodReportQuery } from '../report.dto.js';
import { periodHeadingOf } from '../report-parts.js';
import type { ReportedRateDto, TaxReportDto } from './tax-report.dto.js';
import { TAX_BY_RATE, TAX_TOTALS } from './tax-report.queries.js';

type Row = Pick<ReportedRateDto, 'name' | 'net' | 'tax'> & Partial<ReportedRateDto>;

/** Invoices less credit notes, each at the moment of its issue. So a period that has ended never changes. */
@Injectable()
export class TaxReportService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly store: StoreSettings,
  ) {}

  /** @throws ValidationError */
  report(query: PeriodReportQuery): Promise<TaxReportDto> {
    const { from, to } = periodOf(query, this.store);
    return this.slowReads.snapshot(async (reader) => {
      const rates = await reader.query(TAX_BY_RATE, { from, to });
      const totals = onlyRow(await reader.query(TAX_TOTALS, { from, to }));
      return { currency: this.store.currency, from, to, rates, ...totals };
    });
  }

  /** @throws ValidationError */
  async table(format: FileFormat, query: PeriodReportQuery): Promise<Table<Row>> {
    const { from, to, rates, untaxed, net, tax, total } = await this.report(query);
    const note = 'Invoices less credit notes. Where rates are layered, the same goods are in the net of each.';
    return {
      ...periodHeadingOf('Tax', { from, to }, this.store, note),
      rows: untaxed === 0 ? rates : [...rates, { name: 'Untaxed', net: untaxed, tax: 0 }],
      columns: [
        { header: 'Rate', type: 'text', width: 30, value: (row) => row.name },
        // A PDF rounds a decimal to two places, and a rate may have four.
        format === 'pdf'
          ? { header: 'Percent', type: 'text', width: 10, value: (row) => row.percent?.toString() }
          : { header: 'Percent', type: 'decimal', value: (row) => row.percent },
        { header: 'Category', type: 'text', width: 16, value: (row) => row.category },
        { header: 'Net', type: 'money', value: (row) => row.net },
        { header: 'Tax', type: 'money', value: (row) => row.tax },
      ],
      totals: [
        ['Net', net],
        ['Tax', tax],
        ['Total', total],
      ],
    };
  }
}
