import type { NewAdmin } from '../auth/index.js';
import { publicUrl, type Settings } from '../common/config/index.js';
import { API_BASE } from '../common/http/index.js';
import { VERSION } from '../common/package-info.js';

export function credentialLines({ email, generatedPassword, weaknesses }: NewAdmin): string[] {
  if (generatedPassword)
    return [
      'Open the console and sign in as this admin. The password is shown only this once:',
      `  Email:     ${email}`,
      `  Password:  ${generatedPassword}`,
    ];
  const warning = weaknesses.length > 0 ? [`Change it soon: a password ${weaknesses.join(', ')}.`] : [];
  return [`Sign in as ${email} with the password in ADMIN_PASSWORD.`, ...warning];
}

/** Goes to standard error, so that standard output stays JSON. */
export function printBanner(settings: Settings, admin: NewAdmin | undefined): void {
  const url = publicUrl(settings);
  const lines = [
    `Smart Shelf ${VERSION} is ready.`,
    `  Console:   ${url}`,
    `  API:       ${url}${API_BASE}`,
    `  API docs:  ${url}/docs`,
    `  Health:    ${url}/health`,
    '',
    ...(admin
      ? credentialLines(admin)
      : ['Sign in with your account. If you are locked out, run: npx smart-shelf create-admin']),
  ];
  process.stderr.write(`\n${lines.join('\n')}\n\n`);
}
