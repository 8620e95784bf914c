import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { StartupError } from '../common/errors/index.js';
import { END_OF_ROWS, type Entry, FORMAT, type Header } from './backup-format.js';

const BATCH_CHARACTERS = 256 * 1024;
/** The longest row is an image of 10 MB, in hexadecimal. */
const MAX_LINE_CHARACTERS = 64 * 1024 * 1024;

/** Only a line feed ends a line. Node's own line reader also ends one at characters that may be in a product's name. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let partial = '';
  const text = pipeline(createReadStream(path), createGunzip(), () => undefined).setEncoding('utf8');
  for await (const chunk of text as AsyncIterable<string>) {
    const lines = chunk.split('\n');
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? '';
    if (partial.length > MAX_LINE_CHARACTERS) throw new Error('a line is too long');
    yield* lines;
  }
}

export class BackupReader {
  private readonly lines: AsyncGenerator<string>;

  constructor(private readonly path: string) {
    this.lines = linesOf(path);
  }

  async header(): Promise<Header> {
    const header = await this.json<Header | null>();
    if (header?.format !== FORMAT)
      throw new StartupError(`${this.path} is not a backup that this release of Smart Shelf can read.`);
    return header;
  }

  /** Ends only at the backup's own end mark, and after gzip's checksum has been found right. */
  async *entries(): AsyncGenerator<Exclude<Entry, { end: true }>> {
    for (let entry = await this.json<Entry>(); !('end' in entry); entry = await this.json<Entry>()) yield entry;
    await this.lines.next().catch((cause: unknown) => Promise.reject(this.unreadable(cause)));
  }

  /** The rows that follow a table's entry. */
  async *rows(): AsyncGenerator<string> {
    let batch = '';
    for (let line = await this.line(); line !== END_OF_ROWS; line = await this.line()) {
      batch += `${line}\n`;
      if (batch.length < BATCH_CHARACTERS) continue;
      yield batch;
      batch = '';
    }
    if (batch) yield batch;
  }

  /** Reads all of it, and throws unless it is whole. */
  async check(): Promise<void> {
    await this.header();
    for await (const entry of this.entries()) {
      if ('table' in entry) await finished(Readable.from(this.rows()).resume());
    }
  }

  private async json<Value>(): Promise<Value> {
    const line = await this.line();
    try {
      return JSON.parse(line) as Value;
    } catch {
      throw this.unreadable(new Error('an entry is not JSON'));
    }
  }

  private async line(): Promise<string> {
    const next = await this.lines.next().catch((cause: unknown) => Promise.reject(this.unreadable(cause)));
    if (next.done) throw this.unreadable(new Error('it ends too early'));
    return next.value;
  }

  private unreadable(cause: unknown): StartupError {
    return new StartupError(
      `${this.path} is missing, damaged or not a Smart Shelf backup (${(cause as Error).message}). The shop's data is unchanged.`,
      { cause },
    );
  }
}
