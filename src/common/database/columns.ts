import type { Type } from '@nestjs/common';
import { Column, getMetadataArgsStorage, PrimaryColumn } from 'typeorm';
import { snakeCase } from './naming.js';

export function IdColumn(): PropertyDecorator {
  return PrimaryColumn('uuid', { default: () => 'uuid_v7()' });
}

/** Times keep milliseconds, like JSON, so that one read from the API matches its row exactly. */
export function TimeColumn({ nullable = false } = {}): PropertyDecorator {
  return Column('timestamp with time zone', { precision: 3, nullable });
}

export function NowColumn(): PropertyDecorator {
  return Column('timestamp with time zone', { precision: 3, default: () => 'now()' });
}

/** An entity's select list. A prepared `SELECT *` would fail on a running replica once a migration adds a column. */
export function columnsOf(entity: Type, alias: string): string {
  return getMetadataArgsStorage()
    .filterColumns(entity)
    .filter((column) => column.mode !== 'virtual-property' && column.options.select !== false)
    .map((column) => `${alias}.${snakeCase(column.propertyName)}`)
    .join(', ');
}
