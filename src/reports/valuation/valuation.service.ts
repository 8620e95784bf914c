import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Cursors, onlyRow, SlowReads } from '../../common/database/index.js';
import { onPage } from '../../common/paging/index.js';
import type { Table, TableColumn } from '../../files/spreadsheets/index.js';
import { headingOf, PRODUCT_COLUMNS } from '../report-parts.js';
import type {
  ValuationDto,
  ValuationQuery,
  ValuedItemDto,
  ValueHistoryDto,
  ValueHistoryQuery,
} from './valuation.dto.js';
import { ANY_SOLD_BY_MANY, VALUE_BY_DAY, valuedItems } from './valuation.queries.js';

const COST_PER: TableColumn<ValuedItemDto> = { header: 'Cost per', type: 'integer', value: (item) => item.costPer };

@Injectable()
export class ValuationService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly cursors: Cursors,
    private readonly store: StoreSettings,
  ) {}

  async report(query: ValuationQuery): Promise<ValuationDto> {
    const rows = await this.slowReads.query(onPage(valuedItems(query), query), query);
    const [first] =
      rows.length > 0 || query.page === 1
        ? rows
        : await this.slowReads.query(onPage(valuedItems(query), { page: 1, limit: 1 }), query);
    const items = rows.map(({ totalValue, itemCount, ...item }) => item);
    return {
      currency: this.store.currency,
      totalValue: first?.totalValue ?? 0,
      itemCount: first?.itemCount ?? 0,
      items,
    };
  }

  async history({ days }: ValueHistoryQuery): Promise<ValueHistoryDto> {
    return { days: await this.slowReads.query(VALUE_BY_DAY, { days, zone: this.store.timeZone }) };
  }

  async table(query: ValuationQuery): Promise<Table<ValuedItemDto>> {
    const needsCostPer = onlyRow(await this.slowReads.query(ANY_SOLD_BY_MANY, {})).exists;
    const total: [string, number] = ['Total value', 0];
    const source = this.cursors.rows(valuedItems(query), query);
    async function* rows(): AsyncGenerator<ValuedItemDto> {
      for await (const row of source) {
        total[1] = row.totalValue;
        yield row;
      }
    }
    return {
      ...headingOf(
        'Stock valuation',
        query.as_of,
        this.store,
        'At moving average cost.',
        query.location_id && 'One location only.',
      ),
      rows: rows(),
      totals: [total],
      columns: [
        ...PRODUCT_COLUMNS,
        { header: 'On hand', type: 'integer', value: (item) => item.onHand },
        { header: 'Average cost', type: 'money', value: (item) => item.averageCost },
        { header: 'Value', type: 'money', value: (item) => item.value },
        ...(needsCostPer ? [COST_PER] : []),
      ],
    };
  }
}
