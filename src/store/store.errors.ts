import { errorOf } from '../common/errors/index.js';

export class SettingLockedError extends errorOf(
  'SETTING_LOCKED',
  'conflict',
  'An environment variable sets this, so it cannot be changed here.',
) {}
