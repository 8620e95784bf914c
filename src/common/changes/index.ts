export { ChangeClock, ChangeMark } from './change.entities.js';
export { ChangesCursorField, type Resumed, UpdatedSinceField } from './changes.dto.js';
export { Changes } from './changes.js';
export { marksSince, STOCK_VERSION } from './changes.queries.js';
