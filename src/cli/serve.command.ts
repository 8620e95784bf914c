import { setTimeout as sleep } from 'node:timers/promises';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { DataSource } from 'typeorm';
import { AdminSetupService, type NewAdmin } from '../auth/index.js';
import type { Resources } from '../common/common.module.js';
import type { Settings } from '../common/config/index.js';
import { migrate } from '../common/database/index.js';
import { StartupError } from '../common/errors/index.js';
import { Jobs, Scheduler } from '../common/jobs/index.js';
import { createTelemetry } from '../common/telemetry/index.js';
import { StoreStartup } from '../store/index.js';
import { printBanner } from './banner.js';
import { checkPort, explainListenFailure } from './check-port.js';
import { createApp } from './create-app.js';
import { openDatabase } from './open-database.js';
import { drain, exitOnUncaughtError, stopSignal } from './shutdown.js';

const CLOSE_TIMEOUT_MS = 8000;

/** Where a variant of the server, such as the demo, steps into the start. */
interface StartHooks {
  beforeMigrating?: (dataSource: DataSource) => Promise<void>;
  beforeListening?: (app: NestFastifyApplication) => Promise<void>;
  announce: (settings: Settings, admin: NewAdmin | undefined) => void;
}

async function start(resources: Resources, hooks: StartHooks): Promise<NestFastifyApplication> {
  const { settings, dataSource } = resources;
  await hooks.beforeMigrating?.(dataSource);
  await migrate(dataSource);
  const app = await (await createApp(resources)).init();
  await app.get(StoreStartup).adoptEnvironment();
  await app.get(Jobs).start();
  const admin = await app.get(AdminSetupService).ensureFirstAdmin();
  await hooks.beforeListening?.(app);
  await app
    .listen(settings.PORT, settings.HOST)
    .catch((cause: unknown) => Promise.reject(explainListenFailure(cause, settings)));
  app.get(Scheduler).start();
  hooks.announce(settings, admin);
  return app;
}

export async function serveCommand(given: Settings, hooks: StartHooks = { announce: printBanner }): Promise<void> {
  const stopped = stopSignal();
  const settings = { ...given, PORT: await checkPort(given) };
  const telemetry = await createTelemetry(settings);
  exitOnUncaughtError(telemetry);
  const database = await openDatabase(settings, { mayShare: false });
  try {
    const app = await start({ settings, telemetry, dataSource: database.dataSource }, hooks);
    const signal = await Promise.race([stopped, ...(database.exited ? [database.exited] : [])]);
    if (!signal)
      throw new StartupError(
        `The embedded PostgreSQL has stopped. Its log is in ${settings.DATA_DIR}. Start again to recover.`,
      );
    telemetry.logger.info({ signal }, 'Draining requests and jobs');
    if (await drain(app, settings, signal)) telemetry.logger.info('Stopped');
    else telemetry.logger.warn('Stopped with work still running');
  } catch (error) {
    if (!(error instanceof StartupError)) telemetry.logger.fatal({ error }, 'The server cannot go on; exiting');
    throw error;
  } finally {
    await Promise.all([Promise.race([database.close(), sleep(CLOSE_TIMEOUT_MS)]), telemetry.flush()]);
  }
  process.exit(0);
}
