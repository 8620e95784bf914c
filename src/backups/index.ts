export { BackupFolder } from './backup-folder.js';
export { secretCheckOf } from './backup-format.js';
export { BackupStatusDto } from './backups.dto.js';
export { BACKUP_ENTITIES, BackupsModule } from './backups.module.js';
export { BackupsService } from './backups.service.js';
export { restoreBackup } from './restore-backup.js';
export { hasTable, saveBackup } from './save-backup.js';
