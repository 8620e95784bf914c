import { Column, Entity } from 'typeorm';
import { IdColumn, NowColumn } from '../common/database/index.js';

/** A backup that was written and read back. */
@Entity('backups')
export class Backup {
  @IdColumn()
  id: string;

  /** The backup folder that has it. Null for a file that someone named, which is theirs to keep or delete. */
  @Column('text', { nullable: true })
  folder: string | null;

  @Column('text')
  name: string;

  @Column('bigint')
  bytes: number;

  @NowColumn()
  createdAt: Date;
}
