import { ValidationError } from '../../common/errors/index.js';

const LONGEST_HOLD_MS = 366 * 86_400_000;

/** @throws ValidationError */
export function checkExpiry(expiresAt: Date): void {
  const holdMs = expiresAt.getTime() - Date.now();
  if (holdMs <= 0 || holdMs > LONGEST_HOLD_MS)
    throw new ValidationError({ field: 'expiresAt', message: 'expiresAt must be in the future, by at most a year' });
}
