const MASK = '[redacted]';
const SECRET_NAME = /(SECRET|PASSWORD|TOKEN|_KEY|DSN)$|SECRET_KEY/;

/** Each keeps its first group. The bounds keep a long line from taking long. */
const PATTERNS = [
  /(\b[a-z][\w+.-]{0,20}:\/\/)[^\s/?#]{1,500}(?=@)/gi,
  /([?&#;][\w.-]{0,40}(?:token|secret|password|key|code|signature|auth|state|sig)[\w-]{0,40}=)[^\s&#"']+/gi,
  /(\b(?:Bearer|Basic) )[\w.~+/=-]{8,}/g,
  /("\w{0,20}(?:password|token|secret)"\s{0,2}:\s{0,2}")[^"]*/gi,
  /()\beyJ[\w-]{5,500}\.[\w-]{1,4000}\.[\w-]*/g,
  /()\b(?:ssk|whsec|[sr]k_(?:live|test)|pi_\w{1,60}_secret)_[\w+/=-]+/g,
];

export type Redactor = (text: string) => string;

/** Masks what looks like a secret, in URLs too, and the value of every secret setting. */
export function redactorFor(settings: object): Redactor {
  const known = Object.entries(settings)
    .filter(
      (entry): entry is [string, string] =>
        SECRET_NAME.test(entry[0]) && typeof entry[1] === 'string' && entry[1].length >= 8,
    )
    .map(([, value]) => value);
  return (text) =>
    PATTERNS.reduce(
      (masked, pattern) => masked.replace(pattern, `$1${MASK}`),
      known.reduce((masked, secret) => masked.replaceAll(secret, MASK), text),
    );
}
