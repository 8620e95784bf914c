const KINDS: [RegExp, string][] = [
  [/\p{Lu}/u, 'an upper-case letter'],
  [/\p{Ll}/u, 'a lower-case letter'],
  [/\p{Nd}/u, 'a digit'],
  [/[^\p{L}\p{M}\p{Nd}]/u, 'a special character'],
];

const LOOKALIKES: Record<string, string> = {
  '@': 'a',
  4: 'a',
  8: 'b',
  3: 'e',
  9: 'g',
  1: 'i',
  '!': 'i',
  0: 'o',
  $: 's',
  5: 's',
  7: 't',
  '+': 't',
};

/** Each reads on from "The password". */
export function brokenCompositionRules(password: string, minLength: number): string[] {
  const missing = KINDS.filter(([kind]) => !kind.test(password)).map(([, name]) => `must have ${name}`);
  return [...password].length < minLength ? [`must have at least ${minLength} characters`, ...missing] : missing;
}

/** What a password may be once its dressing is off: case, look-alike signs, repeats, and digits or signs around it. */
export function undressed(password: string): string[] {
  const lower = password.toLowerCase();
  const cores = [lower, lower.replace(/\P{L}+$/u, ''), lower.replace(/^\P{L}+|\P{L}+$/gu, '')];
  const spellings = cores.flatMap((core) => {
    const read = (signs: Record<string, string>): string => core.replace(/\P{L}/gu, (sign) => signs[sign] ?? '');
    return [core, read({}), read(LOOKALIKES), read({ ...LOOKALIKES, 1: 'l' })];
  });
  return spellings.flatMap((spelling) => [spelling, spelling.replace(/^(.{3,}?)\1+$/u, '$1')]);
}
