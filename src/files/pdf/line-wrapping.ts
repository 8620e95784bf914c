import { Paragraph, type Run } from './paragraph.js';

type Fits = (runs: Run[]) => boolean;

/** The last of the ends that fits, trying them until one does not. */
function furthest(ends: number[], fitsUpTo: (end: number) => boolean): number | undefined {
  const tooFar = ends.findIndex((end) => !fitsUpTo(end));
  return tooFar === -1 ? ends.at(-1) : ends[tooFar - 1];
}

function* spansOf(paragraph: Paragraph, fits: Fits): Generator<[start: number, end: number]> {
  const { length } = paragraph.text;
  if (fits(paragraph.runs(0, length))) {
    yield [0, length];
    return;
  }
  const breaks = paragraph.breaks();
  for (let start = 0; start < length;) {
    const fitsUpTo = (end: number): boolean => fits(paragraph.runs(start, end));
    const ahead = breaks.filter((position) => position > start);
    let end = furthest(ahead, fitsUpTo);
    if (end === undefined) {
      // A word that is wider than the line breaks anywhere, and a line takes at least one character.
      const ends = paragraph.characterEnds(start, ahead[0] ?? length);
      end = furthest(ends, fitsUpTo) ?? ends[0] ?? length;
    }
    yield [start, end];
    start = end;
  }
}

function withEllipsis(paragraph: Paragraph, start: number, end: number, fits: Fits): Run[] {
  const lineUpTo = (position: number): Run[] => {
    const short = paragraph.cutShort(start, position);
    return short.line(0, short.text.length);
  };
  return lineUpTo(paragraph.characterEnds(start, end).findLast((position) => fits(lineUpTo(position))) ?? start);
}

/** Lines are broken in the written order, and only then is each put in reading order, as the Unicode rules ask. */
export function wrap(text: string, fits: Fits, { isBold, maxLines }: { isBold?: boolean; maxLines: number }): Run[][] {
  const lines: Run[][] = [];
  const parts = text.replace(/\n$/, '').split('\n');
  for (const [index, part] of parts.entries()) {
    const paragraph = new Paragraph(part, isBold);
    for (const [start, end] of spansOf(paragraph, fits)) {
      const hasMore = end < part.length || index < parts.length - 1;
      if (hasMore && lines.length + 1 >= maxLines) return [...lines, withEllipsis(paragraph, start, end, fits)];
      lines.push(paragraph.line(start, end));
    }
  }
  return lines;
}
