import { expect, test } from '@jest/globals';
import { readSettings } from '../common/config/index.js';
import { isDue, planOf } from './backup-plan.js';

const DATABASE_URL = 'postgres://localhost/shop';

test.each([
  ['an embedded database', {}, 24, 48],
  ['an embedded one with the schedule off', { BACKUP_INTERVAL_HOURS: '0' }, 0, 0],
  ['an external one', { DATABASE_URL }, 0, 0],
  ['an external one with a folder', { DATABASE_URL, BACKUP_DIR: 'backups' }, 24, 48],
  ['an external one that a job backs up', { DATABASE_URL, BACKUP_MAX_AGE_HOURS: '30' }, 0, 30],
])('the plan for %s', (_name, settings, intervalHours, maxAgeHours) => {
  expect(planOf(readSettings(settings))).toMatchObject({ intervalHours, maxAgeHours });
});

test.each([
  ['2026-03-01T08:05Z', '2026-03-02T07:55Z', false],
  ['2026-03-02T07:55Z', '2026-03-02T08:05Z', true],
  // The clocks go back, and the day has 25 hours.
  ['2026-11-01T07:05Z', '2026-11-02T07:55Z', false],
  // A backup that was made under a wrong clock holds up no other.
  ['2031-01-01T00:00Z', '2026-03-02T08:05Z', true],
])("after a backup at %s, the next is due at %s only past the shop's midnight", (last, now, expected) => {
  expect(isDue(new Date(last), new Date(now), 24, 'America/Los_Angeles')).toBe(expected);
});
