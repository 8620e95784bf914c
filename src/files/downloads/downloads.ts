import { Readable } from 'node:stream';
import { Injectable, StreamableFile } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { StoreSettings } from '../../common/config/index.js';
import { ServiceUnavailableError } from '../../common/errors/index.js';
import { classifyError, type FileFormat, MEDIA_TYPES } from '../../common/http/index.js';
import { writePdf } from '../pdf/index.js';
import { SHEET_WRITERS, type Table, type TableWriter } from '../spreadsheets/index.js';

/** A download may hold a database connection, so a client can neither stop reading nor trickle for ever. */
const MAX_STALL_MS = 60_000;
const MAX_DURATION_MS = 1_800_000;

const WRITERS: Record<FileFormat, () => Promise<TableWriter>> = {
  ...SHEET_WRITERS,
  pdf: () => Promise.resolve(writePdf),
};

@Injectable()
export class Downloads {
  constructor(
    private readonly store: StoreSettings,
    private readonly logger: PinoLogger,
  ) {}

  async table<Row>(format: FileFormat, table: Table<Row>): Promise<StreamableFile> {
    const write = await WRITERS[format]();
    const { currency, timeZone } = this.store;
    return this.file(format, table.name, write(table, { currency, timeZone }));
  }

  /**
   * Waits for the first chunk, so that an early failure is thrown here and answered like any other. A later one
   * breaks the connection, so that half a file is never taken for a whole one.
   */
  async file(format: FileFormat, name: string, content: AsyncIterable<Buffer | string>): Promise<StreamableFile> {
    const chunks = content[Symbol.asyncIterator]();
    const first = await chunks.next();
    const giveUp = (): void => void stream.destroy(new ServiceUnavailableError('The download took too long.'));
    const stall = setTimeout(giveUp, MAX_STALL_MS).unref();
    const deadline = setTimeout(giveUp, MAX_DURATION_MS).unref();
    const logFailure = (cause: unknown): void => {
      const error = classifyError(cause);
      this.logger[error.category === 'internal' ? 'error' : 'warn']({ error, download: name }, 'A download broke off');
    };
    const stream: Readable = new Readable({
      read: (): void => {
        stall.refresh();
        chunks.next().then(
          (next) => stream.push(next.done ? null : next.value),
          (error: Error) => stream.destroy(error),
        );
      },
    });
    stream.on('error', logFailure).once('close', () => {
      clearTimeout(stall);
      clearTimeout(deadline);
      chunks.return?.().catch(logFailure);
    });
    stream.push(first.done ? null : first.value);
    return new StreamableFile(stream, {
      type: format === 'csv' ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES[format],
      disposition: `attachment; filename="${name.replace(/[^\w.-]+/g, '-')}.${format}"`,
    });
  }
}
