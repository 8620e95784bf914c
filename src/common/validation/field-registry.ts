import type { Type } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { IsDefined, ValidateIf } from 'class-validator';
import type { FieldProblem } from '../errors/index.js';
import { type Rule, rulesOf } from './rules.js';

export interface FieldOptions {
  description?: string;
  example?: unknown;
  /** May be left out. */
  optional?: boolean;
  /** May be null. */
  nullable?: boolean;
  /** Takes the place of a value that was left out. */
  default?: string | number | boolean;
  /** The default of an optional field that stays left out, because its use case must know whether it was given. */
  presumed?: string;
}

/** The state of one pass over a body or a query. */
export interface Reading {
  /** Queries and forms spell every value as text. */
  readonly fromText: boolean;
  readonly timeZone: string;
  nested(dto: Type, value: unknown, path: string): unknown;
  /** Reports a value that the rules would not refuse by themselves. */
  refuse(problem: FieldProblem): void;
}

export interface FieldType {
  schema: Record<string, unknown>;
  rules: PropertyDecorator[];
  /** Converts a given value to its type. What it cannot convert it leaves for the rules to refuse. */
  read?: (value: unknown, reading: Reading, path: string) => unknown;
}

export interface FieldSpec extends FieldType {
  options: FieldOptions;
}

/** Marks the rules that say whether a field may be missing or null. */
const PRESENCE = {};

const ownFields = new Map<object, Map<string, FieldSpec>>();
const allFields = new Map<object, Map<string, FieldSpec>>();
const ignoredFields = new Map<object, Set<string>>();

/** Declares a field once for validation, conversion and the OpenAPI document, so that they cannot disagree. */
export function field(type: FieldType, options: FieldOptions): PropertyDecorator {
  const { optional = false, nullable = false, description, example } = options;
  const required = !optional && options.default === undefined;
  const documented = {
    ...type.schema,
    required,
    description,
    default: options.default ?? options.presumed,
    ...(nullable && { nullable }),
    ...(example !== undefined && { example }),
  };
  const decorators = [
    ApiProperty(documented),
    ValidateIf((_dto, value) => !(value === undefined && !required) && !(value === null && nullable), {
      context: PRESENCE,
    }),
    IsDefined({
      message: ({ value }) => (value === null ? '$property must not be null' : '$property is required'),
      context: PRESENCE,
    }),
    ...type.rules,
  ];
  return (prototype, name) => {
    const fields = ownFields.get(prototype.constructor) ?? new Map<string, FieldSpec>();
    ownFields.set(prototype.constructor, fields.set(String(name), { ...type, options }));
    for (const decorate of decorators) decorate(prototype, name);
  };
}

export function isPresenceRule({ context }: Rule): boolean {
  return context === PRESENCE;
}

/** The properties of a DTO that `Field` declares, inherited ones first. */
export function fieldsOf(dto: object | null): Map<string, FieldSpec> {
  if (!dto) return new Map();
  let fields = allFields.get(dto);
  if (!fields) {
    fields = new Map([...fieldsOf(Object.getPrototypeOf(dto) as object | null), ...(ownFields.get(dto) ?? [])]);
    allFields.set(dto, fields);
  }
  return fields;
}

/** Lets a client read a record, edit it and send it back: the answer's read-only fields are dropped, not refused. */
export function IgnoresReadOnlyFieldsOf(answer: Type): ClassDecorator {
  return (dto) => void ignoredFields.set(dto, new Set(rulesOf(answer).keys()));
}

export function isIgnored(dto: Type, name: string): boolean {
  return ignoredFields.get(dto)?.has(name) ?? false;
}
