import bidiJs, { type Bidi, type EmbeddingLevels } from 'bidi-js';
import { LineBreaker } from 'linebreak';
import { fontFor } from './fonts.js';

// The package is CommonJS, though its types describe an ES module.
const bidi = (bidiJs as unknown as () => Bidi)();

const GRAPHEMES = new Intl.Segmenter('en', { granularity: 'grapheme' });
const WORDS = new Intl.Segmenter('en', { granularity: 'word' });
/** These put no spaces between words, so only a dictionary knows where a line may break. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,}/gu;
const ARABIC = /\p{scx=Arabic}/u;
const UNSEEN = /^[\p{Bidi_Control}\u200b\u00ad\ufeff]$/u;

/** Text that is shaped and drawn in one go. */
export interface Run {
  text: string;
  font: string;
}

interface Piece extends Run {
  start: number;
  /** Neighbours of one font and kind form a run. A piece of no kind stands alone. */
  kind?: string;
}

/**
 * The font engine joins the letters of a run, and reverses it if its script is read from the right. It would also
 * reverse Arabic digits, and pdfkit would keep words in their written order. So only letters, and text that really
 * runs from the left, form runs.
 */
function kindOf(grapheme: string, level: number): string | undefined {
  const type = bidi.getBidiCharTypeName(grapheme);
  if (type === 'R' || type === 'AL') return level % 2 === 1 ? `${type} ${level}` : undefined;
  return level % 2 === 0 && !ARABIC.test(grapheme) ? `L ${level}` : undefined;
}

/** A text without line breaks, in any mix of scripts and directions. Positions count in its written order. */
export class Paragraph {
  private readonly embedding: EmbeddingLevels;
  private readonly pieces: Piece[];

  constructor(
    readonly text: string,
    private readonly isBold?: boolean,
    direction?: 'ltr' | 'rtl',
  ) {
    this.embedding = bidi.getEmbeddingLevels(text, direction);
    this.pieces = Array.from(GRAPHEMES.segment(text), ({ segment, index: start }) => {
      const level = this.embedding.levels[start] ?? 0;
      const shown = (level % 2 === 1 && segment.length === 1 && bidi.getMirroredCharacter(segment)) || segment;
      return { start, text: shown, font: fontFor(shown, isBold), kind: kindOf(segment, level) };
    }).filter((piece) => !UNSEEN.test(piece.text));
  }

  /** Where a line may end, in rising order. */
  breaks(): number[] {
    const usual = Array.from(new LineBreaker(this.text), ({ position }) => position);
    const betweenWords = [...this.text.matchAll(UNSPACED)].flatMap((stretch) =>
      Array.from(WORDS.segment(stretch[0]), ({ index }) => stretch.index + index).slice(1),
    );
    return [...new Set([...usual, ...betweenWords])].sort((a, b) => a - b);
  }

  /** Where each character from `start` to `end` ends. */
  characterEnds(start: number, end: number): number[] {
    return [...this.pieces.map((piece) => piece.start).filter((position) => position > start && position < end), end];
  }

  /** The runs of a line in their written order, without the spaces at its end. */
  runs(start: number, end: number): Piece[] {
    const visibleEnd = start + this.text.slice(start, end).trimEnd().length;
    const runs: Piece[] = [];
    for (const piece of this.pieces) {
      if (piece.start >= visibleEnd) break;
      if (piece.start < start) continue;
      const last = runs.at(-1);
      if (piece.kind && last?.kind === piece.kind && last.font === piece.font) last.text += piece.text;
      else runs.push({ ...piece });
    }
    return runs;
  }

  /** The runs of a line as they stand on the page, from left to right. */
  line(start: number, end: number): Run[] {
    const byStart = new Map(this.runs(start, end).map((run) => [run.start, run]));
    return bidi
      .getReorderedIndices(this.text, this.embedding, start, end - 1)
      .flatMap((index) => byStart.get(index) ?? []);
  }

  /** That part, with an ellipsis where the reader's eye leaves it. */
  cutShort(start: number, end: number): Paragraph {
    const direction = this.embedding.paragraphs[0]?.level === 1 ? 'rtl' : 'ltr';
    return new Paragraph(`${this.text.slice(start, end).trimEnd()}…`, this.isBold, direction);
  }
}
