export { IMPORT_KINDS, type ImportKind } from './import.entity.js';
export type { ImportDto, ImportIssueDto } from './imports.dto.js';
export { IMPORT_ENTITIES, ImportsModule } from './imports.module.js';
export { ImportsService, MAX_IMPORT_BYTES } from './imports.service.js';
export { NUMBER_FORMATS, type NumberFormat } from './parsing/numbers.js';
