import { type FileHandle, open } from 'node:fs/promises';
import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Database, type Transaction } from '../common/database/index.js';
import { NotFoundError } from '../common/errors/index.js';
import type { Caller } from '../common/http/index.js';
import { type JobQueue, Jobs } from '../common/jobs/index.js';
import { filterBy, type Page, pageOf } from '../common/paging/index.js';
import { openScratchFile } from '../files/spreadsheets/index.js';
import { LocationsService } from '../inventory/index.js';
import { parseContactMapping } from './contacts/fields.js';
import { NO_REPORT, NO_TOTALS } from './import-result.js';
import { ImportRunner } from './import-runner.js';
import { ImportStore } from './import-store.js';
import { Import, type ImportOptions } from './import.entity.js';
import type { ImportDto, ImportQuery, ImportsQuery, ImportSummaryDto, UploadImportDto } from './imports.dto.js';
import { parseMapping } from './parsing/mapping.js';

export const MAX_IMPORT_BYTES = 100 * 1024 * 1024;

export interface ImportRequest extends Omit<ImportOptions, 'locationId' | 'mapping' | 'contactMapping'> {
  fileName: string;
  actorId: string | null;
  locationId?: string;
  /** As JSON. */
  mapping?: string;
}

function toSummary(record: Import): ImportSummaryDto {
  const { id, status, progress, fileName, fileSize, actorId, createdAt, finishedAt } = record;
  const { kind = 'products', dryRun, skipInvalid, locationId } = record.options;
  const totals = record.totals ?? NO_TOTALS;
  return {
    id,
    kind,
    status,
    progress,
    fileName,
    fileSize,
    dryRun,
    skipInvalid,
    locationId,
    ...totals,
    actorId,
    createdAt,
    finishedAt,
  };
}

@Injectable()
export class ImportsService {
  private readonly queue: JobQueue<{ id: string }>;

  constructor(
    private readonly db: Database,
    private readonly locations: LocationsService,
    private readonly store: ImportStore,
    private readonly runner: ImportRunner,
    private readonly logger: PinoLogger,
    jobs: Jobs,
  ) {
    this.queue = jobs.define({
      name: 'import',
      run: ({ id }, { isLast }) => this.runUpload(id, isLast),
      concurrency: 1,
      retryLimit: 3,
      timeoutSeconds: 4 * 3600,
    });
  }

  async list(query: ImportsQuery): Promise<Page<ImportSummaryDto>> {
    const all = this.db.manager.createQueryBuilder(Import, 'record');
    return (await pageOf(filterBy(all, query, "coalesce(record.options ->> 'kind', 'products') = :kind"), query)).map(
      toSummary,
    );
  }

  /** @throws NotFoundError */
  async get(id: string): Promise<ImportDto> {
    const builder = this.db.manager.createQueryBuilder(Import, 'record').addSelect('record.report');
    const record = await builder.where({ id }).getOne();
    if (!record) throw new NotFoundError('The import');
    return { ...toSummary(record), ...(record.report ?? NO_REPORT) };
  }

  /** @throws ValidationError, NotFoundError */
  async enqueue(caller: Caller, query: ImportQuery, body: UploadImportDto): Promise<ImportDto> {
    const request = {
      fileName: body.file.name,
      actorId: caller.id,
      kind: body.kind ?? query.kind,
      dryRun: query.dry_run,
      skipInvalid: query.skip_invalid,
      roundPrices: query.round_prices,
      locationId: query.location_id,
      mapping: body.mapping ?? query.mapping,
      numberFormat: body.numberFormat ?? query.number_format,
      encoding: body.encoding ?? query.encoding,
    };
    const file = await open(body.file.path);
    try {
      return await this.db.transaction(async (tx) => {
        const record = await this.create(tx, request, file);
        await this.store.saveUpload(tx, record.id, file);
        await this.queue.add(tx, { id: record.id });
        return { ...toSummary(record), ...NO_REPORT };
      });
    } finally {
      await file.close();
    }
  }

  /** Imports in this process, without a job. @throws ValidationError, NotFoundError */
  async runNow(request: ImportRequest, file: FileHandle, onProgress: (percent: number) => void): Promise<ImportDto> {
    const record = await this.db.transaction((tx) => this.create(tx, request, file));
    await this.runner.run(record, file, onProgress).catch((error: unknown) => this.giveUp(record.id, error));
    return this.get(record.id);
  }

  private async create(tx: Transaction, request: ImportRequest, file: FileHandle): Promise<Import> {
    const { fileName, actorId, ...given } = request;
    const { kind = 'products', mapping } = given;
    const options = {
      ...given,
      ...(kind === 'products'
        ? { mapping: parseMapping(mapping) }
        : { mapping: [], contactMapping: parseContactMapping(kind, mapping) }),
      locationId: await this.locations.resolve(tx, given.locationId, 'location_id'),
    };
    const { size: fileSize } = await file.stat();
    const printable = fileName.slice(0, 255).replace(/[\p{Cc}\p{Cs}]/gu, '');
    return tx.manager.save(tx.manager.create(Import, { fileName: printable, fileSize, actorId, options }));
  }

  private async runUpload(id: string, isLastAttempt: boolean): Promise<void> {
    const file = await openScratchFile();
    try {
      await this.store.copyUpload(id, file);
      await this.runner.run(await this.db.manager.findOneByOrFail(Import, { id }), file);
    } catch (error) {
      if (isLastAttempt) await this.giveUp(id, error);
      throw error;
    } finally {
      await file.close();
    }
  }

  private async giveUp(id: string, cause: unknown): Promise<never> {
    await this.store
      .fail(id)
      .catch((error: unknown) =>
        this.logger.warn({ error, importId: id }, 'A failed import could not be closed, which a sweep will do'),
      );
    throw cause;
  }
}
