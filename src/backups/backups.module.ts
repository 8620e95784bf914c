import { Module } from '@nestjs/common';
import { Backup } from './backup.entity.js';
import { BackupsService } from './backups.service.js';

export const BACKUP_ENTITIES = [Backup];

@Module({ providers: [BackupsService], exports: [BackupsService] })
export class BackupsModule {}
