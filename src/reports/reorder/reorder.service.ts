import { Injectable } from '@nestjs/common';
import { StoreSettings } from '../../common/config/index.js';
import { Cursors, Database, SlowReads } from '../../common/database/index.js';
import { groupBy } from '../../common/group-by.js';
import { onPage, pageOfRows } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import { type PurchaseOrderDto, PurchaseOrdersService } from '../../purchasing/index.js';
import { headingOf, PRODUCT_COLUMNS } from '../report-parts.js';
import type { DraftedOrdersDto, DraftOrdersDto, ReorderDto, ReorderQuery, SuggestionDto } from './reorder.dto.js';
import { SUGGESTIONS } from './reorder.queries.js';

const LINES_PER_ORDER = 1000;
/** One call drafts the most urgent suggestions. Another goes on, since drafts count as stock. */
const MOST_DRAFTED = { page: 1, limit: 10_000 };

function assumptionsOf(query: ReorderQuery): DraftOrdersDto {
  return {
    locationId: query.location_id,
    salesDays: query.sales_days,
    safetyDays: query.safety_days,
    coverDays: query.cover_days,
  };
}

@Injectable()
export class ReorderService {
  constructor(
    private readonly db: Database,
    private readonly slowReads: SlowReads,
    private readonly cursors: Cursors,
    private readonly store: StoreSettings,
    private readonly purchaseOrders: PurchaseOrdersService,
  ) {}

  async report(query: ReorderQuery): Promise<ReorderDto> {
    const { items, pagination } = await pageOfRows(this.slowReads, SUGGESTIONS, assumptionsOf(query), query);
    return { currency: this.store.currency, itemCount: pagination.total, items };
  }

  /**
   * Turns the suggestions into one draft for each supplier.
   *
   * @throws NotFoundError, BusinessError
   */
  draftOrders(input: DraftOrdersDto): Promise<DraftedOrdersDto> {
    return this.db.transaction(async (tx) => {
      const suggested = await this.slowReads.within(tx, async () => {
        await tx.lock('drafting from the reorder report');
        return tx.query(onPage(SUGGESTIONS, MOST_DRAFTED), input);
      });
      const bySupplier = groupBy(suggested, (suggestion) => suggestion.supplierId);
      const purchaseOrders: PurchaseOrderDto[] = [];
      for (const [supplierId, suggestions] of bySupplier) {
        const lines = suggestions.map(({ productId, suggestedQuantity, unitCost, costPer }) => ({
          productId,
          quantity: suggestedQuantity,
          unitCost: unitCost ?? undefined,
          costPer,
        }));
        while (supplierId && lines.length > 0) {
          purchaseOrders.push(
            await this.purchaseOrders.draftWithin(tx, {
              supplierId,
              locationId: input.locationId,
              lines: lines.splice(0, LINES_PER_ORDER),
            }),
          );
        }
      }
      return { purchaseOrders, withoutSupplier: bySupplier.get(null) ?? [] };
    });
  }

  table(query: ReorderQuery): Table<SuggestionDto> {
    const basis = `From ${query.sales_days} days of sales, with ${query.safety_days} days of safety stock and ${query.cover_days} days of cover.`;
    return {
      ...headingOf('Reorder report', undefined, this.store, basis, query.location_id && 'One location only.'),
      rows: this.cursors.rows(SUGGESTIONS, assumptionsOf(query)),
      columns: [
        ...PRODUCT_COLUMNS,
        { header: 'Supplier', type: 'text', width: 26, value: (row) => row.supplierName },
        { header: 'Available', type: 'integer', value: (row) => row.available },
        { header: 'Incoming', type: 'integer', value: (row) => row.incoming },
        { header: 'Drafted', type: 'integer', value: (row) => row.drafted },
        { header: 'Daily sales', type: 'decimal', value: (row) => row.dailySales },
        { header: 'Days of cover', type: 'decimal', value: (row) => row.daysOfCover },
        { header: 'Lead time', type: 'integer', value: (row) => row.leadTimeDays },
        { header: 'Reorder level', type: 'integer', value: (row) => row.reorderLevel },
        { header: 'Suggested', type: 'integer', width: 12, value: (row) => row.suggestedQuantity },
      ],
    };
  }
}
