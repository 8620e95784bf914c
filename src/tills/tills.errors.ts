import { errorOf } from '../common/errors/index.js';

export class TendersDoNotMatchError extends errorOf(
  'TENDERS_DO_NOT_MATCH',
  'business',
  'The tenders do not come to what is due, or would pay out money that was never paid. Nothing was booked.',
) {}
