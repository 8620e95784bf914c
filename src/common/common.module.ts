import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { LoggerModule } from 'nestjs-pino';
import { DataSource } from 'typeorm';
import { ChangeClock, ChangeMark, Changes } from './changes/index.js';
import { Keyring, Settings, StoreSettings } from './config/index.js';
import { Cursors, Database, SlowReads } from './database/index.js';
import { Events, OutboxEvent } from './events/index.js';
import {
  EnvelopeInterceptor,
  ErrorFilter,
  RequestLoggingInterceptor,
  SlowReadInterceptor,
  ValidationPipe,
} from './http/index.js';
import { IdempotencyInterceptor, IdempotencyKey, IdempotencyKeys } from './idempotency/index.js';
import { JobRecords, Jobs, Scheduler } from './jobs/index.js';
import { Mailer } from './mail/index.js';
import { Metrics, Operations, SetUpFaults } from './observability/index.js';
import { RateWindow, SharedRateLimits } from './rate-limits/index.js';
import { OutsideServices } from './resilience/index.js';
import type { Telemetry } from './telemetry/index.js';

export const COMMON_ENTITIES = [ChangeClock, ChangeMark, IdempotencyKey, OutboxEvent, RateWindow];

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
      { provide: Metrics, useValue: telemetry.metrics },
      { provide: Operations, useValue: telemetry.operations },
      { provide: OutsideServices, useValue: telemetry.outside },
      { provide: SetUpFaults, useValue: telemetry.setUpFaults },
      { provide: DataSource, useValue: dataSource },
      { provide: Keyring, useFactory: (): Keyring => new Keyring(settings) },
      Changes,
      Cursors,
      Database,
      Events,
      IdempotencyKeys,
      JobRecords,
      Jobs,
      Mailer,
      Scheduler,
      SharedRateLimits,
      SlowReads,
      StoreSettings,
      ValidationPipe,
    ];
    return {
      module: CommonModule,
      global: true,
      imports: [LoggerModule.forRoot(telemetry.loggerParams)],
      exports: shared,
      providers: [
        ...shared,
        { provide: APP_FILTER, useClass: ErrorFilter },
        { provide: APP_PIPE, useExisting: ValidationPipe },
        // Outermost first: a replayed answer gets a fresh envelope.
        { provide: APP_INTERCEPTOR, useClass: RequestLoggingInterceptor },
        { provide: APP_INTERCEPTOR, useClass: EnvelopeInterceptor },
        { provide: APP_INTERCEPTOR, useClass: SlowReadInterceptor },
        { provide: APP_INTERCEPTOR, useClass: IdempotencyInterceptor },
      ],
    };
  }
}
