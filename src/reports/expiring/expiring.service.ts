import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Cursors, SlowReads, sql } from '../../common/database/index.js';
import { pageOfRows } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import { headingOf, PRODUCT_COLUMNS } from '../report-parts.js';
import type { ExpiringDto, ExpiringLotDto, ExpiringQuery } from './expiring.dto.js';

const EXPIRING_LOTS = sql<Pick<ExpiringQuery, 'days' | 'location_id'>, ExpiringLotDto>(`
  SELECT ll.product_id, p.sku, p.name, p.display_name,
    ll.lot_id, lot.code AS lot_code, lot.expires_on, lot.expires_on - (SELECT store_today()) AS days_left,
    ll.location_id, loc.code AS location_code, ll.on_hand, ll.reserved, round(l.value::numeric * ll.on_hand / l.on_hand) AS value
  FROM lot_levels ll JOIN stock_levels l USING (product_id, location_id)
  JOIN lots lot ON lot.id = ll.lot_id JOIN products p ON p.id = ll.product_id JOIN locations loc ON loc.id = ll.location_id
  WHERE ll.on_hand > 0 AND lot.expires_on <= (SELECT store_today()) + $days::int AND ($location_id::uuid IS NULL OR ll.location_id = $location_id)
  ORDER BY lot.expires_on, p.sku, ll.lot_id, ll.location_id`);

@Injectable()
export class ExpiringService {
  constructor(
    private readonly slowReads: SlowReads,
    private readonly cursors: Cursors,
    private readonly store: StoreSettings,
  ) {}

  async report(query: ExpiringQuery): Promise<ExpiringDto> {
    const { items, pagination } = await pageOfRows(this.slowReads, EXPIRING_LOTS, query, query);
    return { currency: this.store.currency, itemCount: pagination.total, items };
  }

  table(query: ExpiringQuery): Table<ExpiringLotDto> {
    return {
      ...headingOf(
        'Expiring lots',
        undefined,
        this.store,
        `Expired, or expiring within ${query.days} days.`,
        query.location_id && 'One location only.',
      ),
      rows: this.cursors.rows(EXPIRING_LOTS, query),
      columns: [
        ...PRODUCT_COLUMNS,
        { header: 'Lot', type: 'text', width: 14, value: (lot) => lot.lotCode },
        { header: 'Location', type: 'text', width: 12, value: (lot) => lot.locationCode },
        { header: 'Expires on', type: 'text', width: 13, value: (lot) => lot.expiresOn },
        { header: 'Days left', type: 'integer', value: (lot) => lot.daysLeft },
        { header: 'On hand', type: 'integer', value: (lot) => lot.onHand },
        { header: 'Value', type: 'money', value: (lot) => lot.value },
      ],
    };
  }
}
