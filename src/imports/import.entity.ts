import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { IdColumn, NowColumn, TimeColumn } from '../common/database/index.js';
import type { ContactMapping } from './contacts/fields.js';
import type { ImportReportDto, ImportTotalsDto } from './imports.dto.js';
import type { ReadingOptions } from './parsing/catalogue-file.js';

export const IMPORT_STATUSES = ['queued', 'running', 'completed', 'failed'] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

export const IMPORT_KINDS = ['products', 'customers', 'suppliers'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

export interface ImportOptions extends ReadingOptions {
  /** Products where it is absent. */
  kind?: ImportKind;
  /** Stands in for `mapping` with customers and suppliers. */
  contactMapping?: ContactMapping;
  dryRun: boolean;
  skipInvalid: boolean;
  locationId: string;
}

@Entity('imports')
@Index(['createdAt', 'id'])
export class Import {
  @IdColumn()
  id: string;

  @Column('text', { default: 'queued' })
  status: ImportStatus;

  @Column('integer', { default: 0 })
  progress: number;

  @Column('text')
  fileName: string;

  @Column('integer')
  fileSize: number;

  @Column('json')
  options: ImportOptions;

  /** Null for the command line. */
  @Column('uuid', { nullable: true })
  @ForeignKey('users')
  actorId: string | null;

  @Column('json', { nullable: true })
  totals: ImportTotalsDto | null;

  /** It quotes the file, and `jsonb` would refuse some of the characters that a file can hold. */
  @Column('json', { nullable: true, select: false })
  report: ImportReportDto | null;

  @NowColumn()
  createdAt: Date;

  @NowColumn()
  updatedAt: Date;

  @TimeColumn({ nullable: true })
  finishedAt: Date | null;
}

/** A piece of an upload, kept until its import ends so that any replica can run it. */
@Entity('import_chunks')
export class ImportChunk {
  @PrimaryColumn('uuid')
  @ForeignKey('imports')
  importId: string;

  @PrimaryColumn('integer')
  position: number;

  @Column('bytea')
  bytes: Buffer;
}
