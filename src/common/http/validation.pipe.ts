import { type ArgumentMetadata, Injectable, type PipeTransform } from '@nestjs/common';
import { StoreSettings } from '../config/index.js';
import { ValidationError } from '../errors/index.js';
import { isId, problemWithText, readDto } from '../validation/index.js';
import { isFormBody } from './body-parsers.js';

export function isIdParameter(name: string): boolean {
  return name === 'id' || name.endsWith('Id');
}

function readPathParameter(name: string, value: unknown): unknown {
  const wantsId = isIdParameter(name);
  const problem = wantsId && !isId(value) ? 'must be a UUID' : problemWithText(value, {});
  if (problem) throw new ValidationError({ field: name, message: `${name} ${problem}` });
  return wantsId ? (value as string).toLowerCase() : value;
}

@Injectable()
export class ValidationPipe implements PipeTransform {
  constructor(private readonly store: StoreSettings) {}

  transform(value: unknown, { type, metatype, data }: ArgumentMetadata): unknown {
    if (type === 'param' && data) return readPathParameter(data, value);
    if (!metatype || (type !== 'body' && type !== 'query')) return value;
    const fromText = type === 'query' || isFormBody(value);
    return readDto(metatype, value === undefined ? {} : value, { fromText, timeZone: this.store.timeZone });
  }
}
