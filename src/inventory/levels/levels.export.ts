import type { Table } from '../../files/spreadsheets/index.js';
import type { LevelDto } from './levels.dto.js';

export function levelsTable(rows: AsyncIterable<LevelDto>): Table<LevelDto> {
  return {
    name: 'stock-levels',
    title: 'Stock levels',
    rows,
    columns: [
      { header: 'SKU', type: 'text', value: (level) => level.sku, width: 18 },
      { header: 'Name', type: 'text', value: (level) => level.displayName, width: 38 },
      { header: 'Location', type: 'text', value: (level) => level.code, width: 12 },
      { header: 'On hand', type: 'integer', value: (level) => level.onHand },
      { header: 'Reserved', type: 'integer', value: (level) => level.reserved },
      { header: 'Available', type: 'integer', value: (level) => level.available },
      { header: 'Incoming', type: 'integer', value: (level) => level.incoming },
      { header: 'Reorder point', type: 'integer', value: (level) => level.reorderPoint },
    ],
  };
}
