import { z } from 'zod';
import { StartupError } from '../errors/index.js';
import { authSettings } from './auth.settings.js';
import { backupSettings } from './backups.settings.js';
import { guestSettings } from './guests.settings.js';
import { oauthSettings } from './oauth.settings.js';
import { gatewayConflictsIn, paymentSettings } from './payments.settings.js';
import { serverSettings } from './server.settings.js';
import { storeSettings } from './store.settings.js';
import { telemetrySettings } from './telemetry.settings.js';
import { webhookSettings } from './webhooks.settings.js';

const shape = {
  ...serverSettings,
  ...backupSettings,
  ...storeSettings,
  ...authSettings,
  ...oauthSettings,
  ...guestSettings,
  ...paymentSettings,
  ...webhookSettings,
  ...telemetrySettings,
};
const schema = z.object(shape);

export type Environment = Record<string, string | undefined>;
export type Settings = z.output<typeof schema> & {
  /** The settings that the environment names, as against those left at their default. */
  namesGiven: string[];
};
// The class shares the type's name, so that a constructor parameter of that type is injected.
export const Settings = class Settings {};

export const SETTING_NAMES = Object.keys(shape);

/** Settings that are of no use without others. */
const COMPANIONS: Partial<Record<keyof Settings, (keyof Settings)[]>> = {
  TWILIO_ACCOUNT_SID: ['TWILIO_AUTH_TOKEN', 'TWILIO_FROM'],
  GOOGLE_CLIENT_ID: ['GOOGLE_CLIENT_SECRET'],
  GITHUB_CLIENT_ID: ['GITHUB_CLIENT_SECRET'],
  MICROSOFT_CLIENT_ID: ['MICROSOFT_CLIENT_SECRET'],
  OIDC_ISSUER: ['OIDC_CLIENT_ID'],
  OIDC_CLIENT_ID: ['OIDC_ISSUER', 'OIDC_CLIENT_SECRET'],
};

function conflictsIn(given: Environment): string[] {
  const conflicts = Object.entries(COMPANIONS).flatMap(([name, companions]) =>
    companions
      .filter((companion) => given[name] && !given[companion])
      .map((companion) => `${companion} is required with ${name}`),
  );
  if (given.NODE_ENV === 'production' && given.DATABASE_URL && !given.APP_SECRET) {
    conflicts.push('APP_SECRET is required in production with DATABASE_URL. Make one with: openssl rand -hex 32');
  }
  return [...conflicts, ...gatewayConflictsIn(given)];
}

/** @throws StartupError that lists every wrong setting. It never repeats a value, which may be a secret. */
export function readSettings(environment: Environment): Settings {
  const given: Environment = Object.fromEntries(
    SETTING_NAMES.map((name) => [name, environment[name]?.trim() || undefined]),
  );
  const result = schema.safeParse(given);
  const wrong = result.error?.issues.map((issue) => `${String(issue.path[0])} ${issue.message}`) ?? [];
  const problems = [...new Set(wrong), ...conflictsIn(given)];
  if (!result.success || problems.length > 0) {
    throw new StartupError(`These settings are wrong:\n${problems.map((problem) => `  - ${problem}`).join('\n')}`);
  }
  return { ...result.data, namesGiven: SETTING_NAMES.filter((name) => given[name] !== undefined) };
}
