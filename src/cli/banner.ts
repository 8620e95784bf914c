import type { NewAdmin } from '../auth/index.js';
import { API_BASE, publicUrl, type Settings, VERSION } from '../common/index.js';

function signInLines(settings: Settings, admin: NewAdmin | undefined): string[] {
  if (!admin) return ['Sign in with your existing account.'];
  if (!admin.generatedPassword) return [`Sign in as ${settings.ADMIN_EMAIL} with the password in ADMIN_PASSWORD.`];
  return [
    'Sign in as the first admin. The password is shown only this once:',
    `  Email:     ${admin.email}`,
    `  Password:  ${admin.generatedPassword}`,
  ];
}

/** Goes to standard error, so that standard output stays JSON and no log collector is sent the password. */
export function printBanner(settings: Settings, admin: NewAdmin | undefined): void {
  const url = publicUrl(settings);
  const lines = [
    `Smart Shelf ${VERSION} is ready.`,
    `  API:       ${url}${API_BASE}`,
    `  API docs:  ${url}/docs`,
    `  Health:    ${url}/health`,
    '',
    ...signInLines(settings, admin),
  ];
  process.stderr.write(`\n${lines.join('\n')}\n\n`);
}
