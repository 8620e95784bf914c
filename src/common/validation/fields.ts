import type { Type } from '@nestjs/common';
import {
  IsBoolean,
  IsDate,
  IsEmail,
  IsIn,
  IsObject,
  isObject,
  isUUID,
  ValidateBy,
  ValidateNested,
} from 'class-validator';
import { DateTime } from 'luxon';
import { isCountryCode } from '../address.js';
import { MAX_PRICE } from '../money.js';
import { DATE, DATE_TIME, readCode, readFlag, readList, readMoment } from './conversions.js';
import { field, type FieldOptions, type Reading } from './field-registry.js';
import { UploadedFile } from './uploaded-file.js';

/** Control characters, and halves of surrogate pairs, which PostgreSQL cannot store. */
const UNFIT_IN_LINE = /[\p{Cc}\p{Cs}]/u;
const UNFIT_IN_TEXT = /[^\P{Cc}\t\r\n]|\p{Cs}/u;

const MAX_SCAN_LENGTH = 500;

export const COUNTRY_CODE = 'an ISO 3166 alpha-2 code, such as GB or US';

/** A rule whose function says what is wrong with a value, or nothing. */
function rule(problemWith: (value: unknown) => string | undefined): PropertyDecorator {
  return ValidateBy({
    name: 'rule',
    validator: {
      validate: (value) => problemWith(value) === undefined,
      defaultMessage: (args) => `$property ${problemWith(args?.value) ?? ''}`,
    },
  });
}

export interface TextLimits {
  max?: number;
  multiline?: boolean;
  pattern?: { regex: RegExp; meaning: string };
}

export function problemWithText(
  value: unknown,
  { max = 255, multiline = false, pattern }: TextLimits,
): string | undefined {
  if (typeof value !== 'string') return 'must be text';
  if (value === '') return 'must not be empty';
  if (value.length > max) return `must have at most ${max} characters`;
  if ((multiline ? UNFIT_IN_TEXT : UNFIT_IN_LINE).test(value)) return 'must not contain control characters';
  return pattern && !pattern.regex.test(value) ? `must be ${pattern.meaning}` : undefined;
}

export function isId(value: unknown): value is string {
  return isUUID(value, 'loose');
}

function problemWithList(
  value: unknown,
  min: number,
  max: number,
  isItem: (item: unknown) => boolean,
  items: string,
): string | undefined {
  if (!Array.isArray(value) || !value.every(isItem)) return `must be a list of ${items}`;
  return value.length < min || value.length > max ? `must have ${min} to ${max} items` : undefined;
}

function trimmed(text: unknown): unknown {
  return typeof text === 'string' ? text.trim() : text;
}

type ListLimits = FieldOptions & { min?: number; max?: number };

/** The types of DTO fields. Each is bounded, so that whatever passes validation can be stored. */
export const Field = {
  /** Trimmed, unless it is `verbatim`. Blank text counts as null where that is allowed. */
  text(options: FieldOptions & TextLimits & { verbatim?: boolean } = {}): PropertyDecorator {
    const read = (value: unknown): unknown => {
      if (typeof value !== 'string' || options.verbatim) return value;
      return value.trim() || (options.nullable ? null : '');
    };
    const schema = { type: String, maxLength: options.max, pattern: options.pattern?.regex.source };
    return field({ schema, read, rules: [rule((value) => problemWithText(value, options))] }, options);
  },

  /** What a scanner sends: a line of text, in which GS1 data has its group separators. */
  scan(options: FieldOptions = {}): PropertyDecorator {
    const read = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);
    const spaced = (value: unknown): unknown => (typeof value === 'string' ? value.replaceAll('\x1d', ' ') : value);
    const rules = [rule((value) => problemWithText(spaced(value), { max: MAX_SCAN_LENGTH }))];
    return field({ schema: { type: String, maxLength: MAX_SCAN_LENGTH }, read, rules }, options);
  },

  email(options: FieldOptions = {}): PropertyDecorator {
    const read = (value: unknown): unknown => {
      if (typeof value !== 'string') return value;
      return problemWithText(value.trim(), { max: 254 }) ? '' : value.trim().toLowerCase();
    };
    const schema = { type: String, format: 'email', maxLength: 254, example: 'customer@example.com' };
    return field(
      { schema, read, rules: [IsEmail({ blacklisted_chars: '"' }, { message: '$property must be an email address' })] },
      options,
    );
  },

  integer(options: FieldOptions & { min?: number; max?: number } = {}): PropertyDecorator {
    const { min = 0, max = Number.MAX_SAFE_INTEGER } = options;
    const read = (value: unknown, { fromText }: Reading): unknown =>
      fromText && typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
    const fits = (value: unknown): boolean =>
      Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
    const rules = [rule((value) => (fits(value) ? undefined : `must be a whole number from ${min} to ${max}`))];
    return field({ schema: { type: 'integer', minimum: options.min, maximum: options.max }, read, rules }, options);
  },

  /** An amount that a client sends, in minor units. */
  money(options: FieldOptions & { min?: number; max?: number } = {}): PropertyDecorator {
    return Field.integer({ min: 0, max: MAX_PRICE, description: 'In minor units.', example: 1999, ...options });
  },

  /** A number that a client sends, with at most four decimals. */
  number(options: FieldOptions & { max: number }): PropertyDecorator {
    const { max } = options;
    const read = (value: unknown, { fromText }: Reading): unknown =>
      fromText && typeof value === 'string' && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value;
    const fits = (value: unknown): boolean =>
      typeof value === 'number' && value >= 0 && value <= max && Number(value.toFixed(4)) === value;
    const rules = [
      rule((value) => (fits(value) ? undefined : `must be a number from 0 to ${max}, with at most 4 decimals`)),
    ];
    return field({ schema: { type: Number, minimum: 0, maximum: max }, read, rules }, options);
  },

  percent(options: FieldOptions = {}): PropertyDecorator {
    return Field.number({ max: 100, example: 20, ...options });
  },

  /** An ISO 3166 alpha-2 code, in any case. */
  country(options: FieldOptions = {}): PropertyDecorator {
    const rules = [rule((value) => (isCountryCode(value) ? undefined : `must be ${COUNTRY_CODE}`))];
    return field({ schema: { type: String, example: 'GB' }, read: readCode, rules }, options);
  },

  countries(options: FieldOptions = {}): PropertyDecorator {
    const read = (value: unknown): unknown => (Array.isArray(value) ? value.map(readCode) : value);
    const rules = [
      rule((value) => problemWithList(value, 1, 250, isCountryCode, 'ISO 3166 alpha-2 codes, such as GB')),
    ];
    return field({ schema: { type: 'array', items: { type: 'string' }, example: ['GB', 'IE'] }, read, rules }, options);
  },

  /** A fraction in an answer. */
  decimal(options: FieldOptions = {}): PropertyDecorator {
    return field({ schema: { type: Number }, rules: [] }, options);
  },

  flag(options: FieldOptions = {}): PropertyDecorator {
    return field(
      { schema: { type: Boolean }, read: readFlag, rules: [IsBoolean({ message: '$property must be true or false' })] },
      options,
    );
  },

  id(options: FieldOptions = {}): PropertyDecorator {
    const read = (value: unknown): unknown => (typeof value === 'string' ? value.toLowerCase() : value);
    const rules = [rule((value) => (isId(value) ? undefined : 'must be a UUID'))];
    return field({ schema: { type: String, format: 'uuid' }, read, rules }, options);
  },

  choice(values: readonly string[], options: FieldOptions = {}): PropertyDecorator {
    const rules = [IsIn(values, { message: `$property must be one of: ${values.join(', ')}` })];
    return field({ schema: { type: String, enum: [...values] }, rules }, options);
  },

  /** Becomes a Date. Without an offset it is in the store's time zone, and a bare date means its start or its end. */
  moment(options: FieldOptions & { endOfDay?: boolean } = {}): PropertyDecorator {
    const read = (value: unknown, reading: Reading): unknown => readMoment(value, reading, options.endOfDay ?? false);
    const rules = [IsDate({ message: '$property must be an ISO 8601 date or time, such as 2030-01-31T09:00:00Z' })];
    return field({ schema: { type: String, format: 'date-time' }, read, rules }, options);
  },

  /** A calendar date, which stays text. */
  date(options: FieldOptions & { mayHaveTime?: boolean } = {}): PropertyDecorator {
    const hasForm = (text: string): boolean =>
      DATE.test(text) || (options.mayHaveTime === true && DATE_TIME.test(text));
    const isDate = (value: unknown): boolean =>
      typeof value === 'string' && hasForm(value) && DateTime.fromISO(value).isValid;
    const rules = [rule((value) => (isDate(value) ? undefined : 'must be a date, such as 2030-01-31'))];
    return field(
      { schema: { type: String, format: options.mayHaveTime ? undefined : 'date', example: '2030-01-31' }, rules },
      options,
    );
  },

  choices(values: readonly string[], options: ListLimits = {}): PropertyDecorator {
    const isItem = (item: unknown): boolean => values.includes(item as string);
    const rules = [
      rule((value) => problemWithList(value, options.min ?? 0, 100, isItem, `these: ${values.join(', ')}`)),
    ];
    return field(
      { schema: { type: 'array', items: { type: 'string', enum: [...values] } }, read: readList, rules },
      options,
    );
  },

  ids(options: ListLimits = {}): PropertyDecorator {
    const { min = 0, max = 1000 } = options;
    const read = (value: unknown, reading: Reading): unknown => {
      const list = readList(value, reading);
      return Array.isArray(list) ? list.map((item: unknown) => (isId(item) ? item.toLowerCase() : item)) : list;
    };
    const rules = [rule((value) => problemWithList(value, min, max, isId, 'UUIDs'))];
    return field(
      { schema: { type: 'array', items: { type: 'string', format: 'uuid' }, maxItems: max }, read, rules },
      options,
    );
  },

  /** On a route that has `@Upload`. */
  file(options: FieldOptions = {}): PropertyDecorator {
    const rules = [rule((value) => (value instanceof UploadedFile ? undefined : 'must be a file'))];
    return field({ schema: { type: String, format: 'binary' }, rules }, options);
  },

  /** A list of texts in an answer. */
  texts(options: FieldOptions = {}): PropertyDecorator {
    return field({ schema: { type: [String] }, rules: [] }, options);
  },

  /** A list of short texts that a client sends. Each is trimmed. */
  textList(options: FieldOptions & { max: number; maxLength: number }): PropertyDecorator {
    const { max, maxLength } = options;
    const isItem = (text: unknown): boolean => !problemWithText(text, { max: maxLength });
    const read = (value: unknown): unknown => (Array.isArray(value) ? value.map(trimmed) : value);
    const rules = [rule((value) => problemWithList(value, 0, max, isItem, `texts of 1 to ${maxLength} characters`))];
    return field(
      { schema: { type: 'array', items: { type: 'string', maxLength }, maxItems: max }, read, rules },
      options,
    );
  },

  /** A few short texts under names that the client chooses. Blank ones are dropped. */
  textMap(options: FieldOptions & { max?: number } = {}): PropertyDecorator {
    const { max = 20 } = options;
    const problemWith = (value: unknown): string | undefined => {
      if (!isObject(value)) return 'must be an object whose values are text';
      if (Object.keys(value).length > max) return `must have at most ${max} entries`;
      const problem = Object.entries(value)
        .flat()
        .map((text) => problemWithText(text, {}))
        .find(Boolean);
      return problem && `has a name or value that ${problem}`;
    };
    const trim = (text: unknown): unknown => (typeof text === 'string' ? text.trim() : (text ?? ''));
    const read = (value: unknown): unknown =>
      isObject(value)
        ? Object.fromEntries(
            Object.entries(value)
              .map(([name, text]) => [name.trim(), trim(text)] as const)
              .filter(([, text]) => text !== ''),
          )
        : value;
    return field(
      { schema: { type: Object, additionalProperties: { type: 'string' } }, read, rules: [rule(problemWith)] },
      options,
    );
  },

  /** At least one list of short texts, each under a name that the client chooses. */
  textLists(options: FieldOptions & { max: number; maxTexts: number }): PropertyDecorator {
    const isText = (text: unknown): boolean => typeof text === 'string';
    const problemWithEntry = ([name, texts]: [string, unknown]): string | undefined => {
      const ofList = problemWithList(texts, 1, options.maxTexts, isText, 'texts');
      if (ofList) return `has a value that ${ofList}`;
      const ofText = [name, texts]
        .flat()
        .map((text) => problemWithText(text, {}))
        .find(Boolean);
      return ofText && `has a name or text that ${ofText}`;
    };
    const problemWith = (value: unknown): string | undefined => {
      if (!isObject(value)) return 'must be an object whose values are lists of text';
      const entries = Object.entries(value);
      if (entries.length < 1 || entries.length > options.max) return `must have 1 to ${options.max} entries`;
      return entries.map(problemWithEntry).find(Boolean);
    };
    const read = (value: unknown, reading: Reading, path: string): unknown => {
      if (!isObject<Record<string, unknown>>(value)) return value;
      const entries = Object.entries(value);
      const lists = new Map(
        entries.map(([name, list]) => [name.trim(), Array.isArray(list) ? list.map(trimmed) : list]),
      );
      if (lists.size < entries.length) reading.refuse({ field: path, message: `${path} has a name twice` });
      return Object.fromEntries(lists);
    };
    const schema = { type: Object, additionalProperties: { type: 'array', items: { type: 'string' } } };
    return field({ schema, read, rules: [rule(problemWith)] }, options);
  },

  /** An object of no fixed shape in an answer. */
  json(options: FieldOptions = {}): PropertyDecorator {
    return field({ schema: { type: Object, additionalProperties: true }, rules: [] }, options);
  },

  object(dto: Type, options: FieldOptions = {}): PropertyDecorator {
    const read = (value: unknown, reading: Reading, path: string): unknown => reading.nested(dto, value, path);
    return field(
      { schema: { type: dto }, read, rules: [IsObject({ message: '$property must be an object' }), ValidateNested()] },
      options,
    );
  },

  list(dto: Type, options: ListLimits = {}): PropertyDecorator {
    const { min = 0, max = 1000 } = options;
    const read = (value: unknown, reading: Reading, path: string): unknown =>
      Array.isArray(value) && value.length <= max
        ? value.map((item, index) => reading.nested(dto, item, `${path}[${index}]`))
        : value;
    const rules = [rule((value) => problemWithList(value, min, max, isObject, 'objects')), ValidateNested()];
    return field({ schema: { type: [dto], minItems: options.min, maxItems: options.max }, read, rules }, options);
  },
};
