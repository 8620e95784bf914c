import type { Table, TableColumn } from '../../files/spreadsheets/index.js';
import type { LevelDto } from './levels.dto.js';

const BIN: TableColumn<LevelDto> = { header: 'Bin', type: 'text', value: (level) => level.bin, width: 12 };

/** A shop without bins gets the columns that its programs were written for. */
export function levelsTable(rows: AsyncIterable<LevelDto>, hasBins: boolean): Table<LevelDto> {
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
      ...(hasBins ? [BIN] : []),
    ],
  };
}
