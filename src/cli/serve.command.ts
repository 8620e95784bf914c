import { setTimeout as sleep } from 'node:timers/promises';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { AdminSetupService } from '../auth/index.js';
import {
  createLogger,
  Jobs,
  migrate,
  type Resources,
  Scheduler,
  type Settings,
  StartupError,
} from '../common/index.js';
import { HealthService } from '../health/index.js';
import { printBanner } from './banner.js';
import { checkPort, explainListenFailure } from './check-port.js';
import { createApp } from './create-app.js';
import { openDatabase } from './open-database.js';

const DRAIN_TIMEOUT_MS = 25_000;
const IDLE_CHECK_MS = 50;

/** The listeners stay, because npm passes on a Ctrl-C that the terminal has also sent directly. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}

async function start(resources: Resources): Promise<NestFastifyApplication> {
  const { settings, dataSource } = resources;
  await migrate(dataSource);
  const app = await (await createApp(resources)).init();
  await app.get(Jobs).start();
  const admin = await app.get(AdminSetupService).ensureFirstAdmin();
  await app
    .listen(settings.PORT, settings.HOST)
    .catch((cause: unknown) => Promise.reject(explainListenFailure(cause, settings)));
  app.get(Scheduler).start();
  printBanner(settings, admin);
  return app;
}

async function drain(app: NestFastifyApplication): Promise<void> {
  app.get(HealthService).startDraining();
  const server = app.getHttpAdapter().getInstance();
  // A connection that is busy now would otherwise be kept alive long after its last answer.
  const closingIdle = setInterval(() => server.server.closeIdleConnections(), IDLE_CHECK_MS);
  await server.close().finally(() => clearInterval(closingIdle));
  await Promise.all([app.get(Scheduler).stop(), app.get(Jobs).stop()]);
  await app.close();
}

export async function serveCommand(given: Settings): Promise<void> {
  const stopped = stopSignal();
  const settings = { ...given, PORT: await checkPort(given) };
  const logger = await createLogger(settings);
  const database = await openDatabase(settings, { mayShare: false });
  try {
    const app = await start({ settings, logger, dataSource: database.dataSource });
    const signal = await Promise.race([stopped, ...(database.exited ? [database.exited] : [])]);
    if (!signal)
      throw new StartupError(
        `The embedded PostgreSQL has stopped. Its log is in ${settings.DATA_DIR}. Start again to recover.`,
      );
    logger.info({ signal }, 'Draining requests and jobs');
    await Promise.race([drain(app), sleep(DRAIN_TIMEOUT_MS)]);
  } finally {
    await database.close();
  }
  logger.info('Stopped');
  process.exit(0);
}
