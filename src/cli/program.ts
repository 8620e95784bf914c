import 'reflect-metadata';
import { Command } from 'commander';
import { loadEnvFile, readSettings, type Settings } from '../common/config/index.js';
import { StartupError } from '../common/errors/index.js';
import { VERSION } from '../common/package-info.js';
import { backupCommand, restoreCommand } from './backup.commands.js';
import { createAdminCommand } from './create-admin.command.js';
import { addImportCommand } from './import.command.js';
import { migrateCommand } from './migrate.command.js';
import { serveCommand } from './serve.command.js';
import { verifyCommand } from './verify.command.js';

function settings(): Settings {
  loadEnvFile('.env');
  return readSettings(process.env);
}

function program(): Command {
  const cli = new Command('smart-shelf')
    .description('A backend for shops and warehouses. Settings come from the environment or .env.')
    .version(VERSION);
  cli
    .command('serve', { isDefault: true })
    .description('start the server (the default)')
    .action(() => serveCommand(settings()));
  cli
    .command('migrate')
    .description('bring the database up to date')
    .action(() => migrateCommand(settings()));
  cli
    .command('verify')
    .description('audit the books, and exit with 1 where they disagree')
    .action(() => verifyCommand(settings()));
  cli
    .command('create-admin')
    .argument('[email]', 'the address; ADMIN_EMAIL by default')
    .description('make or recover an admin, with ADMIN_PASSWORD or else a random password')
    .action((email?: string) => createAdminCommand(settings(), email));
  cli
    .command('demo')
    .description('start a separate shop with 60 days of history, in data/demo')
    .action(async () => (await import('./demo.command.js')).demoCommand(process.env));
  cli
    .command('backup [file]')
    .description('save the whole shop to a file, or else to the backup folder, also while it runs')
    .action((file?: string) => backupCommand(settings(), file));
  cli
    .command('restore <file>')
    .description('fill an empty database from a backup')
    .action((file: string) => restoreCommand(settings(), file));
  addImportCommand(cli, settings);
  return cli;
}

export async function run(argv: string[]): Promise<void> {
  try {
    await program().parseAsync(argv);
  } catch (error) {
    console.error(error instanceof StartupError ? error.message : error);
    process.exit(1);
  }
}
