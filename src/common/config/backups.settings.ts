import { z } from 'zod';
import { wholeNumber } from './setting-types.js';

const HOURS_IN_A_YEAR = 8760;

export const backupSettings = {
  BACKUP_DIR: z.string().optional(),
  BACKUP_INTERVAL_HOURS: wholeNumber(0, HOURS_IN_A_YEAR).optional(),
  BACKUP_KEEP: wholeNumber(2, 1000).default(7),
  BACKUP_MAX_AGE_HOURS: wholeNumber(0, HOURS_IN_A_YEAR).optional(),
};
