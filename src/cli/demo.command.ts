import { type Environment, publicUrl, readSettings, type Settings } from '../common/config/index.js';
import { DemoFolder, emailOf, seedDemo, SIGN_IN_ROLES } from './demo/index.js';
import { serveCommand } from './serve.command.js';

/** Nothing else is taken from the environment, which may name a real database, mail server or gateway. */
function demoSettings({ PORT, DATA_DIR, LOG_LEVEL }: Environment): Settings {
  return readSettings({
    PORT,
    DATA_DIR: DATA_DIR?.trim() || './data/demo',
    LOG_LEVEL: LOG_LEVEL || 'error',
    ADMIN_EMAIL: emailOf('admin'),
    PASSWORD_EXPIRY_DAYS: '0',
    PAYMENT_DECLINES_PER_HOUR: '0',
    RATE_LIMIT_PER_MINUTE: '0',
  });
}

function printBanner(settings: Settings, { password, hints }: DemoFolder): void {
  const lines = [
    'The Smart Shelf demo is ready. Its payments move no money.',
    `  Console:   ${publicUrl(settings)}`,
    `  API docs:  ${publicUrl(settings)}/docs`,
    '',
    ...SIGN_IN_ROLES.map((role) => `  ${`${role}:`.padEnd(11)}${emailOf(role)}`),
    `  Password:  ${password}`,
    '',
    ...(hints.length > 0
      ? ['To scan or type:', ...hints.map(([code, what]) => `  ${code.padEnd(16)}${what}`), '']
      : []),
    `To start afresh, stop it and delete ${settings.DATA_DIR}.`,
  ];
  process.stderr.write(`\n${lines.join('\n')}\n\n`);
}

export function demoCommand(environment: Environment): Promise<void> {
  const settings = demoSettings(environment);
  const folder = DemoFolder.claim(settings.DATA_DIR);
  return serveCommand(
    { ...settings, ADMIN_PASSWORD: folder.password },
    {
      async beforeMigrating(dataSource) {
        // An interrupted first start leaves half a story.
        if (!folder.isSeeded) await dataSource.query('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
      },
      async beforeListening(app) {
        if (folder.isSeeded) return;
        process.stderr.write('Playing 60 days of trade. This happens only once.\n');
        folder.markSeeded(await seedDemo(app, folder.password));
      },
      announce: (served) => printBanner(served, folder),
    },
  );
}
