import { Module } from '@nestjs/common';
import { BackupsModule } from '../backups/index.js';
import { HealthModule } from '../health/index.js';
import { ClientErrorsController } from './client-errors.controller.js';
import { MetricsController } from './metrics.controller.js';
import { SystemController } from './system.controller.js';
import { SystemService } from './system.service.js';

@Module({
  imports: [BackupsModule, HealthModule],
  controllers: [SystemController, ClientErrorsController, MetricsController],
  providers: [SystemService],
})
export class SystemModule {}
