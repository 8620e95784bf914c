import type { StoreSettings } from '../common/config/index.js';
import { ValidationError } from '../common/errors/index.js';
import { DAY_MS } from '../common/jobs/index.js';
import { inStoreTime } from './report-parts.js';

const LONGEST_PERIOD_DAYS = 3660;

export interface Period {
  from: Date;
  to: Date;
  zone: string;
}

/** The options of a query's `from` and `to`. */
export const PERIOD_FIELDS = {
  from: {
    optional: true,
    description: 'By default, the start of the 30 days that end with `to`. At most 10 years before it.',
  },
  to: { optional: true, endOfDay: true, description: 'By default, the end of today.' },
};

/** @throws ValidationError */
export function periodOf(query: { from?: Date; to?: Date }, store: StoreSettings): Period {
  const to = query.to ?? inStoreTime(undefined, store).endOf('day').toJSDate();
  const from = query.from ?? inStoreTime(to, store).minus({ days: 29 }).startOf('day').toJSDate();
  if (from > to || to.getTime() - from.getTime() > LONGEST_PERIOD_DAYS * DAY_MS)
    throw new ValidationError({ field: 'from', message: 'from must be before to, by at most 10 years' });
  return { from, to, zone: store.timeZone };
}
