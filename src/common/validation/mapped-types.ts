import type { Type } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { getMetadataStorage, ValidateIf } from 'class-validator';
import { field, fieldsOf, isPresenceRule } from './field-registry.js';
import { apiPropertyOf } from './plain-properties.js';
import { rulesOf } from './rules.js';

function declarePlainProperty(dto: Type, name: string, copy: object, optional: boolean): void {
  Reflect.defineMetadata('design:type', Reflect.getMetadata('design:type', dto.prototype as object, name), copy, name);
  const documented = apiPropertyOf(dto, name);
  if (documented)
    ApiProperty({ ...documented, required: !optional, default: undefined } as ApiPropertyOptions)(copy, name);
  if (optional) ValidateIf((_dto, value) => value !== undefined)(copy, name);
}

/** Whether a property must be present is declared anew. Its other rules are taken over as they are. */
function copyOf(dto: Type, optional: boolean, only?: readonly string[]): Type {
  class Copy {}
  const isWanted = ([name]: [string, unknown]): boolean => only?.includes(name) ?? true;
  const fields = new Map([...fieldsOf(dto)].filter(isWanted));
  for (const [name, { options, ...type }] of fields)
    field({ ...type, rules: [] }, { ...options, optional, default: undefined })(Copy.prototype, name);
  for (const [name, rules] of [...rulesOf(dto)].filter(isWanted)) {
    if (!fields.has(name)) declarePlainProperty(dto, name, Copy.prototype, optional);
    for (const rule of rules)
      if (!isPresenceRule(rule)) getMetadataStorage().addValidationMetadata({ ...rule, target: Copy });
  }
  return Copy;
}

/** The base of a patch: the same fields, all optional and without defaults. */
export function partialOf<Dto extends object>(dto: Type<Dto>): Type<Partial<Dto>> {
  return copyOf(dto, true) as Type<Partial<Dto>>;
}

/** Like `partialOf`, with only the named fields. */
export function optionalOf<Dto extends object, Name extends keyof Dto & string>(
  dto: Type<Dto>,
  names: readonly Name[],
): Type<Partial<Pick<Dto, Name>>> {
  return copyOf(dto, true, names) as Type<Partial<Pick<Dto, Name>>>;
}

/** The base of an answer: the same fields, all present. */
export function completeOf<Dto extends object>(dto: Type<Dto>): Type<Required<Dto>> {
  return copyOf(dto, false) as Type<Required<Dto>>;
}

/** Like `completeOf`, with only the named fields. */
export function pickOf<Dto extends object, Name extends keyof Dto & string>(
  dto: Type<Dto>,
  names: readonly Name[],
): Type<Required<Pick<Dto, Name>>> {
  return copyOf(dto, false, names) as Type<Required<Pick<Dto, Name>>>;
}
