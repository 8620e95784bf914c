import { Module } from '@nestjs/common';
import { InventoryModule } from '../inventory/index.js';
import { ContactImporter } from './contacts/contact-importer.js';
import { ImportRunner } from './import-runner.js';
import { ImportStore } from './import-store.js';
import { ImportWriter } from './import-writer.js';
import { Import, ImportChunk } from './import.entity.js';
import { ImportsController } from './imports.controller.js';
import { ImportsService } from './imports.service.js';

export const IMPORT_ENTITIES = [Import, ImportChunk];

@Module({
  imports: [InventoryModule],
  controllers: [ImportsController],
  providers: [ImportsService, ImportRunner, ImportWriter, ImportStore, ContactImporter],
})
export class ImportsModule {}
