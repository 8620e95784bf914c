import { Module } from '@nestjs/common';
import { TerminusModule } from '@nestjs/terminus';
import { BackupsModule } from '../backups/index.js';
import { PaymentsModule } from '../payments/index.js';
import { DatabaseWatch } from './database-watch.js';
import { HealthController } from './health.controller.js';
import { HealthService } from './health.service.js';
import { Indicators } from './indicators.js';

@Module({
  imports: [TerminusModule.forRoot({ logger: false }), BackupsModule, PaymentsModule],
  controllers: [HealthController],
  providers: [DatabaseWatch, HealthService, Indicators],
  exports: [HealthService],
})
export class HealthModule {}
