import { readSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { openScratchFile } from './files.js';
import { MAX_ROW_LENGTH, UnreadableFileError } from './table.js';
import { CELL_TOO_LONG, type WorkbookArchive } from './workbook-archive.js';

const MAX_STRINGS = 16_000_000;

/** Gathers the runs of one string or value, without the phonetic guides that Japanese Excel adds. */
export class TextRuns {
  private value = '';
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInText = (name === 't' || name === 'v') && !this.isInGuide;
  }

  text(text: string): void {
    if (this.isInText) this.value += text;
    if (this.value.length > MAX_ROW_LENGTH) throw new UnreadableFileError(CELL_TOO_LONG);
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  take(): string {
    const { value } = this;
    this.value = '';
    return value.replace(/_x([\dA-Fa-f]{4})_/g, (_match, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** The texts that cells refer to by index. They are most of a workbook, so they wait on disk. */
export class SharedStrings {
  private ends = new Uint32Array(1024);
  private count = 0;

  private constructor(private readonly file: FileHandle) {}

  static async load(archive: WorkbookArchive, path: string | undefined): Promise<SharedStrings> {
    const strings = new SharedStrings(await openScratchFile());
    try {
      if (path) await strings.fill(archive, path);
      return strings;
    } catch (error) {
      await strings.close();
      throw error;
    }
  }

  /** Synchronous because it comes from the page cache, in less time than a turn of the event loop takes. */
  at(index: number): string {
    if (!Number.isInteger(index) || index < 0 || index >= this.count)
      throw new UnreadableFileError('The workbook refers to text that it lacks. Open it and save it again.');
    const start = this.ends[index - 1] ?? 0;
    const bytes = Buffer.allocUnsafe((this.ends[index] ?? start) - start);
    readSync(this.file.fd, bytes, 0, bytes.length, start);
    return bytes.toString();
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async fill(archive: WorkbookArchive, path: string): Promise<void> {
    const runs = new TextRuns();
    const pending: Buffer[] = [];
    const pieces = archive.read(path, {
      open: (name) => runs.open(name),
      text: (text) => runs.text(text),
      close: (name) => (name === 'si' ? pending.push(this.index(Buffer.from(runs.take()))) : runs.close(name)),
    });
    while (!(await pieces.next()).done) await this.file.appendFile(Buffer.concat(pending.splice(0)));
  }

  private index(bytes: Buffer): Buffer {
    if (this.count === MAX_STRINGS) throw new UnreadableFileError('The workbook has over 16 million texts. Split it.');
    if (this.count === this.ends.length) {
      const grown = new Uint32Array(this.count * 2);
      grown.set(this.ends);
      this.ends = grown;
    }
    this.ends[this.count] = (this.ends[this.count - 1] ?? 0) + bytes.length;
    this.count++;
    return bytes;
  }
}
