import { type Token, tokenize } from 'numfmt';

const CURRENCY_CODES = new Set(Intl.supportedValuesOf('currency'));
const CURRENCY_SYMBOL = /[A-Z]{0,3}\p{Sc}/u;
const CURRENCY_WORD = /^(kr|zł|Kč|Ft|lei|лв|грн|руб|р|S?Fr|Rs|Rp|RM|TL|KD|Euro?|円|元|원)\.?$/iu;
const LITERALS = new Set('STRING ESCAPED CHAR CURRENCY SPACE MINUS PLUS PAREN SLASH COMMA DIGIT'.split(' '));
const PLACEHOLDERS = new Set(['ZERO', 'HASH', 'QMARK']);

/** One of the parts of a number format, which semicolons separate. */
export interface FormatSection {
  /** A `pattern` pads the digits or adds text to them. A `plain` section only dresses an amount. */
  kind: 'plain' | 'pattern' | 'date' | 'percentage' | 'scaled';
  /** The operator and operand of a condition such as `[<=9999]`. */
  condition?: [string, number];
  decimals?: number;
  currencySign?: string;
  /** What stands before and after the `@` of a section for text. */
  aroundText?: [string, string];
}

function literalsOf(tokens: Token[]): string {
  return tokens.map(({ type, value }) => (LITERALS.has(type) ? String(value) : '')).join('');
}

function currencyIn(tokens: Token[], isPadded: boolean, isAmount: boolean): string | undefined {
  const locale = tokens.find(({ type, value }) => type === 'LOCALE' && /^[^-]/.test(String(value)));
  if (locale) return String(locale.value).split('-')[0]?.trim();
  const literals = literalsOf(tokens);
  const symbol = CURRENCY_SYMBOL.exec(literals)?.[0];
  // The letters of `"PEN"0000` and `"R"0` begin a code, though they also name currencies.
  if (symbol || isPadded) return symbol;
  const word = isAmount ? literals.replace(/\/.*|[\s()+-]/g, '') : literals.trim();
  return CURRENCY_CODES.has(word) || CURRENCY_WORD.test(word) || (word === 'R' && isAmount) ? word : undefined;
}

function conditionIn(tokens: Token[]): FormatSection['condition'] {
  const written = tokens.find(({ type }) => type === 'CONDITION')?.raw ?? '';
  const [, operator, operand] = /([<>=]+)(.*)\]/.exec(written) ?? [];
  return operator ? [operator, Number(operand)] : undefined;
}

function sectionOf(tokens: Token[]): FormatSection {
  const types: string[] = tokens.map(({ type }) => type);
  const has = (...wanted: string[]): boolean => wanted.some((type) => types.includes(type));
  const condition = conditionIn(tokens);
  if (has('TEXT')) {
    const at = types.indexOf('TEXT');
    return { kind: 'plain', aroundText: [literalsOf(tokens.slice(0, at)), literalsOf(tokens.slice(at))] };
  }
  if (has('DURATION') || tokens.some(({ type, raw }) => type === 'DATETIME' && /[dmyhs]/i.test(raw)))
    return { kind: 'date', condition };
  if (has('PERCENT')) return { kind: 'percentage', condition };
  if (has('SCALE')) return { kind: 'scaled', condition };
  if (has('EXP') || /(QMARK|HASH|ZERO) SLASH/.test(types.join(' '))) return { kind: 'plain', condition };

  const point = has('POINT') ? types.indexOf('POINT') : types.length;
  const isPadded = !has('GROUP') && types.slice(0, point).filter((type) => type === 'ZERO').length > 1;
  const currencySign = currencyIn(tokens, isPadded, has('GROUP', 'POINT'));
  const hasDigits = has('ZERO', 'HASH');
  // Some programs write the thousands separator as a literal, and accountants show zero as a dash.
  const addsText = (hasDigits || has('GENERAL') ? /[^\s'’,+]/ : /\p{L}/u).test(literalsOf(tokens));
  return {
    kind: (isPadded || addsText) && !currencySign && !has('DATETIME') ? 'pattern' : 'plain',
    condition,
    decimals: hasDigits ? types.slice(point).filter((type) => PLACEHOLDERS.has(type)).length : undefined,
    currencySign,
  };
}

/** Libraries write `0.00 USD` as they are given it, where the S and the D would mean seconds and days. */
export function withQuotedCurrency(code: string): string {
  return code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|[A-Z]+/g, (part) => (CURRENCY_CODES.has(part) ? `"${part}"` : part));
}

export function sectionsOf(code: string): FormatSection[] {
  const sections: Token[][] = [[]];
  for (const token of tokenize(code)) {
    if (token.type === 'BREAK') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  return sections.map(sectionOf);
}

function meets(number: number, [operator, operand]: [string, number]): boolean {
  return operator.includes(number === operand ? '=' : number < operand ? '<' : '>');
}

/** Without conditions, the sections are for numbers above, below and at zero. */
export function sectionFor(number: number, sections: FormatSection[]): FormatSection | undefined {
  const [first, second, third] = sections;
  if (!first?.condition && !second?.condition) {
    const special = number < 0 ? second : number === 0 ? third : first;
    return special && !special.aroundText ? special : first;
  }
  if (first && meets(number, first.condition ?? ['>', 0])) return first;
  return second && meets(number, second.condition ?? ['<', third ? 0 : Infinity]) ? second : third;
}
