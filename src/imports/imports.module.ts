import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { ImportRunner } from './import-runner.js';
import { ImportStore } from './import-store.js';
import { ImportWriter } from './import-writer.js';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';

@Module({
  imports: [InventoryModule],
  controllers: [ImportsController],
  providers: [ImportsService, ImportRunner, ImportWriter, ImportStore],
})
export class ImportsModule {}
