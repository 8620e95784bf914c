import { readFile, stat } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Font } from 'fontkit';
import { StartupError } from '../../common/errors/index.js';

const MAX_FONT_BYTES = 100 * 1024 * 1024;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;

/** The names under which every document knows its two built-in fonts. */
const BUILT_IN = { regular: 'regular', bold: 'bold' } as const;

/** How far the built-in fonts reach above the baseline, and how high their lines are, as shares of their size. */
export const ASCENT = 1901 / 2048;
export const LINE_HEIGHT = 2384 / 2048;

interface AddedFont {
  name: string;
  bytes: Buffer;
  /** Which font of a collection it is. */
  member?: string;
  isBold: boolean;
  font: Font;
}

/** They belong to the process, like the built-in ones. */
let added: AddedFont[] = [];

async function open(entry: string): Promise<AddedFont> {
  const [, path = entry, wanted] = /^(.+\.[ot]tc)#(.+)$/i.exec(entry) ?? [];
  const file = await stat(path);
  if (!file.isFile() || file.size > MAX_FONT_BYTES) throw new Error('it is not a file of at most 100 MB');
  const bytes = await readFile(path);
  const opened = (await import('fontkit')).create(bytes);
  const fonts = 'fonts' in opened ? opened.fonts : [opened];
  const font = fonts.find(({ postscriptName }) => wanted === undefined || postscriptName === wanted);
  if (!font) throw new Error(`it has only ${fonts.map(({ postscriptName }) => postscriptName).join(', ')}`);
  // A font that cannot be embedded, such as one of bitmaps, must not wait for an invoice to show it.
  font.createSubset().encode();
  const member = 'fonts' in opened ? (font.postscriptName ?? undefined) : undefined;
  return { name: `added ${entry}`, bytes, member, font, isBold: /bold/i.test(font.subfamilyName ?? '') };
}

/** @throws StartupError that names the entry of PDF_FONTS which cannot be used */
export async function loadFonts(entries: string[]): Promise<void> {
  added = await Promise.all(
    entries.map((entry) =>
      open(entry).catch((cause: NodeJS.ErrnoException) => {
        const reason = cause.code === 'ENOENT' ? 'there is no such file' : cause.message;
        throw new StartupError(`PDF_FONTS names ${entry}, which cannot be used as a font: ${reason}.`, { cause });
      }),
    ),
  );
}

/** A document parses a font only when it first uses it. */
export function registerFonts(pdf: PDFKit.PDFDocument): void {
  const pathOf = (file: string): string => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`);
  pdf.registerFont(BUILT_IN.regular, pathOf('DejaVuSansCondensed'));
  pdf.registerFont(BUILT_IN.bold, pathOf('DejaVuSansCondensed-Bold'));
  for (const { name, bytes, member } of added) pdf.registerFont(name, bytes, member);
}

export function builtInFont(isBold = false): string {
  return isBold ? BUILT_IN.bold : BUILT_IN.regular;
}

/** Latin, Greek and Cyrillic with their punctuation, which run from left to right in the built-in fonts. */
export function isPlain(text: string): boolean {
  return /^[\n -~\u00a0-\u024f\u0370-\u04ff\u1e00-\u1eff\u2010-\u2027\u202f\u20ac\u2122\u2212]*$/.test(text);
}

/**
 * The font for one character with its marks. An added font comes before the built-in one, which has only some of the
 * letters of Urdu, for one, and letters of two fonts do not join.
 */
export function fontFor(grapheme: string, isBold = false): string {
  if (isPlain(grapheme)) return builtInFont(isBold);
  const codePoints = Array.from(grapheme.replace(IGNORABLE, ''), (character) => character.codePointAt(0) ?? 0);
  const able = added.filter(({ font }) => codePoints.every((codePoint) => font.hasGlyphForCodePoint(codePoint)));
  return (able.find((font) => font.isBold === isBold) ?? able[0])?.name ?? builtInFont(isBold);
}
