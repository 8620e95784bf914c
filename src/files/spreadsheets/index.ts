export { chunksOf, openScratchFile } from './reading/files.js';
export { openTable } from './reading/open-table.js';
export {
  type Cell,
  isBlankCell,
  isNumberCell,
  type SourceTable,
  type TableRow,
  textOfCell,
  topRowsOf,
  UnreadableFileError,
} from './reading/table.js';
export { type StoreConventions, type Table, type TableColumn, type TableWriter, widthOf } from './writing/table.js';
export { SHEET_WRITERS } from './writing/sheet-writers.js';
