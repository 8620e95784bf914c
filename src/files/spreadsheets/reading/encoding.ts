import type { FileHandle } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { chunksOf, readBytes } from './files.js';
import { SAVE_AGAIN, UnreadableFileError } from './table.js';

const MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const NAME_THE_ENCODING = 'Save the file as "CSV UTF-8", or name its code page in the encoding option';
/** Western words have no such run of accented letters, but other scripts read as Windows-1252 do. */
const NOT_WESTERN = /[^\0-\x7F\xA0]{4}|\uFFFD/;

export interface Encoding {
  name: string;
  note?: string;
}

/** The text in pieces, without its byte-order mark, and with the count of bytes read so far. */
export async function* decode(file: FileHandle, encoding: string): AsyncGenerator<{ text: string; bytesRead: number }> {
  const decoder = iconv.getDecoder(encoding);
  let bytesRead = 0;
  for await (const chunk of chunksOf(file)) {
    bytesRead += chunk.length;
    yield { text: decoder.write(chunk), bytesRead };
  }
  yield { text: decoder.end() ?? '', bytesRead };
}

/** Delimiters and digits give UTF-16 a zero in every other byte. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (even + odd < head.length / 10) return undefined;
  if (odd > even * 10) return 'utf-16le';
  return even > odd * 10 ? 'utf-16be' : undefined;
}

async function isUtf8(file: FileHandle): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of chunksOf(file)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA') return false;
    throw error;
  }
}

/** The first match, with a little of its line. */
async function find(file: FileHandle, encoding: string, pattern: RegExp): Promise<string | undefined> {
  for await (const { text } of decode(file, encoding)) {
    const at = text.search(pattern);
    if (at < 0) continue;
    const before = text.slice(Math.max(0, at - 15), at).replace(/^.*[\r\n]/s, '');
    return before + text.slice(at, at + 15).replace(/[\r\n].*/s, '');
  }
  return undefined;
}

/** Windows-1252 bytes form a UTF-8 character only by rare chance. */
async function isPartlyUtf8(file: FileHandle): Promise<boolean> {
  let [good, bad] = [0, 0];
  for await (const { text } of decode(file, 'utf-8')) {
    good += text.match(/[^\0-\x7F\uFFFD]/g)?.length ?? 0;
    bad += text.match(/\uFFFD/g)?.length ?? 0;
  }
  return good * 2 > bad;
}

async function damaged(file: FileHandle): Promise<UnreadableFileError> {
  const place = await find(file, 'utf-8', /\uFFFD/);
  return new UnreadableFileError(`The file is only partly UTF-8: see "${place}". ${NAME_THE_ENCODING}.`);
}

/** A byte-order mark decides, then the caller's word, then the content. @throws UnreadableFileError */
export async function detectEncoding(file: FileHandle, given?: string): Promise<Encoding> {
  const head = await readBytes(file, 0, 4096);
  const marked = MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark))?.[1];
  const known = marked ?? given?.toLowerCase() ?? unmarkedUtf16(head);
  if (known !== undefined) {
    if (!iconv.encodingExists(known) || /^(hex|base64)$/.test(known))
      throw new UnreadableFileError(`The encoding "${given}" is unknown. Give one such as windows-1250 or shift_jis.`);
    if (/^utf-?8$/.test(known) && !(await isUtf8(file))) throw await damaged(file);
    return { name: known };
  }
  if (head.filter((byte) => byte < 9).length > Math.max(2, head.length / 100))
    throw new UnreadableFileError(`This is not a CSV, TSV or XLSX file. ${SAVE_AGAIN}`);
  if (await isUtf8(file)) return { name: 'utf-8' };
  if (await isPartlyUtf8(file)) throw await damaged(file);
  const garbled = await find(file, 'windows-1252', NOT_WESTERN);
  if (garbled !== undefined) {
    throw new UnreadableFileError(
      `The file is not UTF-8, and as Windows-1252 it reads "${garbled}". ${NAME_THE_ENCODING}, such as windows-1251.`,
    );
  }
  const example = await find(file, 'windows-1252', /[^\0-\x7F]/);
  return {
    name: 'windows-1252',
    note: `The file is not UTF-8, so it was read as Windows-1252, as in "${example}". If that looks wrong, set the encoding option.`,
  };
}
