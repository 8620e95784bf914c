const MIN_LENGTH = 3;
const MAX_LENGTH = 24;

// These are PostgreSQL's expressions, over text in the C collation, where all beyond ASCII counts as a letter.
const GAP = '[[:space:][:punct:]]';
const LETTER = '[^[:space:][:punct:][:digit:]]';

const SINGULARS: [RegExp, string][] = [
  [/s$/, ''],
  [/(s|x|z|ch|sh|o)es$/, '$1'],
  [/ies$/, 'y'],
  [/ves$/, 'f'],
  [/ves$/, 'fe'],
];
const PLURALS: [RegExp, string][] = [
  [/y$/, 'ies'],
  [/fe?$/, 'ves'],
];

/** What may stand for a word of a search. */
export interface NearWord {
  regex: string;
  /** Whatever matches holds one of these, which is quick to test. They are written for LIKE. */
  pieces: string[];
}

/** A word as its runs of letters and digits, so that nothing which was typed has a meaning in an expression. */
type Parts = string[];

function inflected(word: string, rules: [RegExp, string][]): string[] {
  return rules.flatMap(([ending, other]) => (ending.test(word) ? [word.replace(ending, other)] : []));
}

function partsOf(word: string): Parts {
  return word.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

function hasFitLength(parts: Parts): boolean {
  const { length } = parts.join('');
  return length >= MIN_LENGTH && length <= MAX_LENGTH && parts.some((part) => /\p{L}/u.test(part));
}

/** One change leaves a half of the longest part whole, unless it swaps the two letters in the middle. */
function piecesOf(parts: Parts): string[] {
  const letters = [...parts.reduce((longest, part) => (part.length > longest.length ? part : longest))];
  const middle = Math.floor(letters.length / 2);
  if (middle === 0) return letters;
  if (letters.length === 3) {
    // Half of such a part would be one letter, which nearly every product holds.
    const [a, b, c] = letters;
    return [`${a}${b}`, `${b}${c}`, `${a}_${c}`, `${a}${c}${b}`, `${b}${a}${c}`];
  }
  const swapped = letters.toSpliced(middle - 1, 2, ...letters.slice(middle - 1, middle + 1).reverse());
  return [letters.slice(0, middle), letters.slice(middle), swapped].map((piece) => piece.join(''));
}

/** A gap may come or go, but not between digits, where it makes another number. */
function withAnyGaps(parts: Parts): string {
  const tokens = parts.flatMap((part) => part.match(/\d+|\D/gu) ?? []);
  const areDigits = (index: number): boolean => /^\d+ \d+$/.test(tokens.slice(index, index + 2).join(' '));
  return tokens.reduce((regex, token, index) => `${regex}${GAP}${areDigits(index - 1) ? '' : '?'}${token}`);
}

/** One letter is wrong, left out, one too many, or swapped with the next. */
function slipsIn(run: string): string[] {
  const letters = [...run];
  const changed = (index: number, count: number, text: string): string =>
    letters.toSpliced(index, count, text).join('');
  return letters.flatMap((letter, index) => [
    changed(index, 1, letters.length > MIN_LENGTH ? `${LETTER}?` : LETTER),
    changed(index, 0, LETTER),
    changed(index, 2, `${letters[index + 1] ?? ''}${letter}`),
  ]);
}

/** Digits and short runs of letters stay as they are, since `MUG-2` and `SHIRT-L` are no slips for `MUG-1` and `SHIRT-M`. */
function withOneSlip(parts: Parts): string[] {
  const word = parts.join('-');
  return [...word.matchAll(/[\p{L}\p{M}]{3,}/gu)].map(({ 0: run, index }) => {
    const [before, after] = [word.slice(0, index), word.slice(index + run.length)].map((rest) =>
      rest.replace(/(?<=\d)-(?=\d)/g, GAP).replaceAll('-', `${GAP}?`),
    );
    return `${before}(?:${slipsIn(run).join('|')})${after}`;
  });
}

/**
 * Finds the word whole, in the singular or the plural, and with or without a hyphen or a space in it.
 *
 * @param word folded as `search_text` is
 */
export function nearWord(word: string, { withSlips }: { withSlips: boolean }): NearWord | undefined {
  if (!hasFitLength(partsOf(word))) return undefined;
  const stems = [word, ...inflected(word, SINGULARS)].map(partsOf).filter(hasFitLength);
  const spellings = [...stems, ...inflected(word, PLURALS).map(partsOf)];
  const choices = [...spellings.map(withAnyGaps), ...(withSlips ? stems.slice(0, 2).flatMap(withOneSlip) : [])];
  return {
    regex: `(?:^|${GAP})(?:${choices.join('|')})(?:e?s)?(?:${GAP}|$)`,
    pieces: [...new Set(spellings.flatMap(piecesOf))],
  };
}
