import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { PinoLogger } from 'nestjs-pino';
import { DataSource } from 'typeorm';
import { Keyring } from './config/keyring.js';
import { Settings } from './config/settings.js';
import { StoreRecord } from './config/store-record.js';
import { Cursors } from './database/cursors.js';
import { DatabaseWatch } from './database/database-watch.js';
import { Database } from './database/database.js';
import { Events } from './events/events.js';
import { Downloads } from './http/downloads.js';
import { EnvelopeInterceptor } from './http/envelope.interceptor.js';
import { ErrorFilter } from './http/error.filter.js';
import { IdempotencyKeys } from './http/idempotency/idempotency-keys.js';
import { IdempotencyInterceptor } from './http/idempotency/idempotency.interceptor.js';
import { TimingInterceptor } from './http/timing.interceptor.js';
import { ValidationPipe } from './http/validation/validation.pipe.js';
import { JobRecords } from './jobs/job-records.js';
import { Jobs } from './jobs/jobs.js';
import { Scheduler } from './jobs/scheduler.js';
import { Mailer } from './mail/mailer.js';
import { Metrics } from './observability/metrics.js';
import { Operations } from './observability/operations.js';
import type { Telemetry } from './observability/telemetry.js';
import { SharedRateLimits } from './rate-limits/shared-rate-limits.js';
import { OutsideServices } from './resilience/outside-services.js';

/** What a command has opened before it builds the application. */
export interface Resources {
  settings: Settings;
  telemetry: Telemetry;
  dataSource: DataSource;
}

@Module({})
export class CommonModule {
  static with({ settings, telemetry, dataSource }: Resources): DynamicModule {
    const shared = [
      { provide: Settings, useValue: settings },
      { provide: PinoLogger, useValue: telemetry.logger },
      { provide: Metrics, useValue: telemetry.metrics },
      { provide: Operations, useValue: telemetry.operations },
      { provide: OutsideServices, useValue: telemetry.outside },
      { provide: DataSource, useValue: dataSource },
      { provide: Keyring, useFactory: (): Keyring => new Keyring(settings) },
      Cursors,
      Database,
      Downloads,
      Events,
      IdempotencyKeys,
      JobRecords,
      Jobs,
      Mailer,
      Scheduler,
      SharedRateLimits,
    ];
    return {
      module: CommonModule,
      global: true,
      exports: shared,
      providers: [
        ...shared,
        DatabaseWatch,
        StoreRecord,
        { provide: APP_FILTER, useClass: ErrorFilter },
        { provide: APP_PIPE, useClass: ValidationPipe },
        // Outermost first: a replayed answer gets a fresh envelope.
        { provide: APP_INTERCEPTOR, useClass: TimingInterceptor },
        { provide: APP_INTERCEPTOR, useClass: EnvelopeInterceptor },
        { provide: APP_INTERCEPTOR, useClass: IdempotencyInterceptor },
      ],
    };
  }
}
