import { undressed } from './password-rules.js';

export const STRENGTHS = ['weak', 'medium', 'strong', 'very-strong'] as const;
export type Strength = (typeof STRENGTHS)[number];

export type StrengthMeter = (password: string) => Strength;

/** The estimate runs on the main thread, and its cost grows quickly with these two. */
const LIMITS = { maxLength: 40, l33tMaxSubstitutions: 8 };
/** A word that is shorter than this, in a long password, is not what the password rests on. */
const SHORTEST_COMMON_CORE = 4;

/** The word lists take memory, so they are loaded when the first password is judged. */
export async function loadStrengthMeter(): Promise<StrengthMeter> {
  const [{ ZxcvbnFactory }, { dictionary, adjacencyGraphs }] = await Promise.all([
    import('@zxcvbn-ts/core'),
    import('@zxcvbn-ts/language-common'),
  ]);
  const estimator = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs, ...LIMITS });
  const common = new Set(dictionary['passwords-common']);
  return (password) => {
    const { guessesLog10 } = estimator.check(password);
    const isDressedUp = undressed(password).some((core) => core.length >= SHORTEST_COMMON_CORE && common.has(core));
    const letters = password.toLowerCase().replace(/\P{L}/gu, '');
    const restsOnPattern = letters.length * 2 >= password.length && estimator.check(letters).guessesLog10 < 4;
    if (isDressedUp || restsOnPattern || guessesLog10 < 8) return 'weak';
    return guessesLog10 < 11 ? 'medium' : guessesLog10 < 15 ? 'strong' : 'very-strong';
  };
}
