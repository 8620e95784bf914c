import type { FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { SaxesParser } from 'saxes';
import { type Entry, fromRandomAccessReaderPromise, RandomAccessReader, type ZipFile } from 'yauzl';
import { readBytes } from './files.js';
import { MAX_ROW_LENGTH, UnreadableFileError } from './table.js';

export const MAX_UNPACKED_BYTES = 1024 ** 3;
export const UNPACKS_TOO_FAR = 'The workbook unpacks to more than 1 GB. Split it, or save it as CSV.';
export const CELL_TOO_LONG = 'The workbook has a cell of more than 1 MB. Shorten its text.';
const MAX_PARTS = 10_000;
const MAX_DEPTH = 64;
const MAX_OUTLINE_BYTES = 20 * 1024 ** 2;
const READ_SIZE = 64 * 1024;

export type Attributes = Record<string, string | undefined>;

/** Element names come without their namespace prefix. */
export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Reads a file that its owner closes, which yauzl's own reader would not leave open. */
class BorrowedFile extends RandomAccessReader {
  constructor(private readonly file: FileHandle) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.range(start, end), { objectMode: false });
  }

  private async *range(start: number, end: number): AsyncGenerator<Buffer> {
    for (let at = start; at < end; at += READ_SIZE) yield await readBytes(this.file, at, Math.min(READ_SIZE, end - at));
  }
}

function damaged(cause: unknown): unknown {
  // A failing disk is no fault of the file.
  if (cause instanceof UnreadableFileError || (cause as NodeJS.ErrnoException).syscall) return cause;
  return new UnreadableFileError('The workbook is damaged or cut short. Open it and save it again.');
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The XML parts of an XLSX file. yauzl fails a part that unpacks to more than it declares. */
export class WorkbookArchive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly parts: Map<string, Entry>,
  ) {}

  static async open(file: FileHandle): Promise<WorkbookArchive> {
    const { size } = await file.stat();
    try {
      const zip = await fromRandomAccessReaderPromise(new BorrowedFile(file), size, { autoClose: false });
      if (zip.entryCount > MAX_PARTS)
        throw new UnreadableFileError(
          `The workbook has more than ${MAX_PARTS} parts. Remove its pictures, or save it as CSV.`,
        );
      const parts = new Map<string, Entry>();
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        parts.set(entry.fileName.toLowerCase(), entry);
        unpacked += entry.uncompressedSize;
      }
      if (unpacked > MAX_UNPACKED_BYTES) throw new UnreadableFileError(UNPACKS_TOO_FAR);
      return new WorkbookArchive(zip, parts);
    } catch (error) {
      throw damaged(error);
    }
  }

  /** @param path is matched in lower case */
  has(path: RegExp): boolean {
    return [...this.parts.keys()].some((name) => path.test(name));
  }

  async *bytesOf(path: string): AsyncGenerator<Buffer> {
    try {
      yield* (await this.zip.openReadStreamPromise(this.partAt(path))) as AsyncIterable<Buffer>;
    } catch (error) {
      throw damaged(error);
    }
  }

  /** Reads a part that describes the workbook, and whose content the listener may keep. It may be absent. */
  async readOutline(path: string, listener: XmlListener): Promise<void> {
    const part = this.parts.get(path.toLowerCase());
    if (!part) return;
    if (part.uncompressedSize > MAX_OUTLINE_BYTES)
      throw new UnreadableFileError(`The workbook's part ${path} unpacks to more than 20 MB. Save the sheet as CSV.`);
    const pieces = this.read(path, listener);
    while (!(await pieces.next()).done);
  }

  /** Pauses after each piece, with the share of the part that has been read. */
  async *read(path: string, listener: XmlListener): AsyncGenerator<number> {
    const parser = new SaxesParser({ position: false });
    let [depth, sinceLastTag, bytesRead] = [0, 0, 0];
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > MAX_DEPTH) throw new Error('The XML nests too deeply.');
      sinceLastTag = 0;
      listener.open(localName(name), attributes as Attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      listener.close?.(localName(name));
    });
    parser.on('text', (text) => listener.text?.(text));
    parser.on('cdata', (text) => listener.text?.(text));
    try {
      const part = this.partAt(path);
      const decoder = new TextDecoder();
      for await (const chunk of this.bytesOf(path)) {
        bytesRead += chunk.length;
        sinceLastTag += chunk.length;
        if (sinceLastTag > MAX_ROW_LENGTH) throw new UnreadableFileError(CELL_TOO_LONG);
        parser.write(decoder.decode(chunk, { stream: true }));
        yield bytesRead / part.uncompressedSize;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  private partAt(path: string): Entry {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw new Error(`${path} is missing.`);
    return part;
  }
}
