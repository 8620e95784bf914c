export { TillPersonalData } from './personal-data.js';
export { holdTill } from './sessions/hold-till.js';
export { SettlementDto } from './settlements/settlements.dto.js';
export type { Tender } from './tenders/tender.entity.js';
export {
  type NewTenderDto,
  TenderDto,
  TenderedDto,
  TenderingDto,
  TendersField,
  TillField,
  toTenderedDto,
} from './tenders/tenders.dto.js';
export { Tenders } from './tenders/tenders.js';
export { TILL_AUDITS } from './tills.audits.js';
export { TendersDoNotMatchError } from './tills.errors.js';
export { TILL_ENTITIES, TillsModule } from './tills.module.js';
