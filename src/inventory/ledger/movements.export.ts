import type { SelectQueryBuilder } from 'typeorm';
import type { Cursors } from '../../common/database/index.js';
import { directionOf, withinPeriod } from '../../common/paging/index.js';
import type { Table } from '../../files/spreadsheets/index.js';
import type { MovementsQuery } from './movements.dto.js';
import type { StockMovement } from './stock-movement.entity.js';

export type MovementRow = StockMovement & { name: string; locationCode: string; lotCode: string | null };

export function movementsTable(
  cursors: Cursors,
  matching: SelectQueryBuilder<StockMovement>,
  query: MovementsQuery,
): Table<MovementRow> {
  const direction = directionOf(query);
  const builder = withinPeriod(matching, query)
    .innerJoin('products', 'product', 'product.id = movement.productId')
    .innerJoin('locations', 'location', 'location.id = movement.locationId')
    .leftJoin('lots', 'lot', 'lot.id = movement.lotId')
    .orderBy('movement.createdAt', direction)
    .addOrderBy('movement.seq', direction);
  return {
    name: 'stock-movements',
    title: 'Stock movements',
    rows: cursors.records<StockMovement, Pick<MovementRow, 'sku' | 'name' | 'locationCode' | 'lotCode'>>(builder, {
      sku: 'product.sku',
      name: 'product.display_name',
      locationCode: 'location.code',
      lotCode: 'lot.code',
    }),
    columns: [
      { header: 'Time', type: 'time', value: (movement) => movement.createdAt },
      { header: 'SKU', type: 'text', value: (movement) => movement.sku },
      { header: 'Name', type: 'text', value: (movement) => movement.name, width: 38 },
      { header: 'Location', type: 'text', value: (movement) => movement.locationCode, width: 12 },
      { header: 'Lot', type: 'text', value: (movement) => movement.lotCode, width: 14 },
      { header: 'Quantity', type: 'integer', value: (movement) => movement.quantity },
      { header: 'Balance after', type: 'integer', value: (movement) => movement.balanceAfter },
      { header: 'Value change', type: 'money', value: (movement) => movement.valueChange },
      { header: 'Value after', type: 'money', value: (movement) => movement.valueAfter },
      { header: 'Reason', type: 'text', value: (movement) => movement.reason, width: 12 },
      { header: 'Note', type: 'text', value: (movement) => movement.note, width: 30 },
      { header: 'Reference type', type: 'text', value: (movement) => movement.referenceType, width: 14 },
      { header: 'Reference ID', type: 'text', value: (movement) => movement.referenceId, width: 36 },
      { header: 'Actor ID', type: 'text', value: (movement) => movement.actorId, width: 36 },
      { header: 'ID', type: 'text', value: (movement) => movement.id, width: 36 },
    ],
  };
}
