import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AppModule } from '../app.module.js';
import type { Settings } from '../common/config/index.js';
import { migrate } from '../common/database/index.js';
import { createTelemetry } from '../common/telemetry/index.js';
import { StoreStartup } from '../store/index.js';
import { withDatabase } from './open-database.js';

/** Gives a command the application's services, without a port or background work. It may run beside a server. */
export function withApp<Result>(
  settings: Settings,
  work: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  return withDatabase(settings, async (dataSource) => {
    await migrate(dataSource);
    const telemetry = await createTelemetry({ ...settings, LOG_LEVEL: 'error' });
    const app = await NestFactory.createApplicationContext(AppModule.with({ settings, telemetry, dataSource }), {
      logger: false,
      abortOnError: false,
    });
    try {
      await app.get(StoreStartup).checkEnvironment();
      return await work(app);
    } finally {
      await app.close();
    }
  });
}
