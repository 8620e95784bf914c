import { createHash } from 'node:crypto';
import { snakeCase } from './naming.js';

/** SQL whose `$name` placeholders take the properties of `Params`. Its rows come back with camelCase keys. */
export interface Statement<Params, Row> {
  readonly text: string;
  readonly parameters: readonly (keyof Params)[];
  /** Set when each connection should prepare the statement once and reuse its plan. */
  readonly name?: string;
  /** Never set: it only carries the row's type. */
  readonly row?: Row;
}

/** A statement that is planned anew for its values: right for optional filters, reports and sweeps. */
export function sql<Params = object, Row = never>(source: string): Statement<Params, Row> {
  const parameters: string[] = [];
  const text = source.replace(/\$([a-z]\w*)/g, (_match, name: string) => {
    if (!parameters.includes(name)) parameters.push(name);
    return `$${parameters.indexOf(name) + 1}`;
  });
  return { text, parameters: parameters as (keyof Params)[] };
}

/** A statement on a hot path, whose best plan does not depend on its values. */
export function prepared<Params = object, Row = never>(source: string): Statement<Params, Row> {
  return { ...sql<Params, Row>(source), name: createHash('sha1').update(source).digest('base64url') };
}

const MAX_VARIANTS = 200;
const variants = new Map<string, unknown>();

/**
 * For a hot statement that is put together for each request. The first 200 different ones are prepared, which
 * takes in those that are used all the time, and bounds what each connection keeps.
 */
export function preparedVariant<Params = object, Row = never>(source: string): Statement<Params, Row> {
  if (!variants.has(source) && variants.size < MAX_VARIANTS) variants.set(source, prepared(source));
  return (variants.get(source) as Statement<Params, Row> | undefined) ?? sql(source);
}

/**
 * A FROM item over an array of objects passed as one parameter: `rowsOf('$lines', 'line', { productId: 'uuid' })`
 * has the columns `product_id` and `position`, counted from 1. The planner takes it for a few rows whatever its
 * length, so it joins by index and a prepared plan is reused.
 */
export function rowsOf(parameter: string, alias: string, columns: Record<string, string>): string {
  const list = Object.entries(columns).map(([key, type]) => `(item ->> '${key}')::${type} AS ${snakeCase(key)}`);
  return `(SELECT position::int, ${list.join(', ')}
    FROM unnest((SELECT ${parameter}::jsonb[])) WITH ORDINALITY AS given(item, position)) AS ${alias}`;
}
