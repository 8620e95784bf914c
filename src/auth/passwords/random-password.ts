import { randomInt } from 'node:crypto';

/** Without the characters that are easily mistaken for each other. */
const ALPHABETS = ['ABCDEFGHJKLMNPQRSTUVWXYZ', 'abcdefghijkmnopqrstuvwxyz', '23456789'];

/** Has every kind of character, and needs no quoting in a shell or in JSON. */
export function randomPassword(minLength: number): string {
  const characterAt = (index: number): string => {
    const alphabet = ALPHABETS[index % ALPHABETS.length] ?? '';
    return index % 7 === 6 ? '-' : alphabet.charAt(randomInt(alphabet.length));
  };
  return Array.from({ length: Math.max(27, minLength) }, (_value, index) => characterAt(index)).join('');
}
