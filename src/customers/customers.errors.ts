import { errorOf } from '../common/errors/index.js';

export class CreditLimitExceededError extends errorOf(
  'CREDIT_LIMIT_EXCEEDED',
  'business',
  'The buyer has too little credit left. `details.available` is what can still go on account.',
) {}
