import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { camelCase, onlyRow, type Reader, type Statement } from '../database/index.js';
import { Field } from '../validation/index.js';

export const SORT_ORDERS = ['asc', 'desc'] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

export class PageQuery {
  @Field.integer({ min: 1, max: 1_000_000, default: 1 })
  page: number;

  @Field.integer({ min: 1, max: 100, default: 20 })
  limit: number;

  @Field.choice(SORT_ORDERS, {
    optional: true,
    description: 'By default, times sort newest first and all else ascending.',
  })
  order?: SortOrder;
}

/** The query of a list that is sorted by age alone. */
export class NewestFirstQuery extends PageQuery {
  @Field.choice(['created_at'], { default: 'created_at' })
  sort: 'created_at';
}

export class PaginationDto {
  @Field.integer({ example: 1 })
  page: number;

  @Field.integer({ example: 20 })
  limit: number;

  @Field.integer({ example: 1 })
  total: number;

  @Field.flag({ example: false })
  hasNext: boolean;

  @Field.flag({ example: false })
  hasPrev: boolean;

  @Field.text({
    optional: true,
    nullable: true,
    description: 'In logs, and with `updated_since`: pass it as `cursor` for the next page.',
  })
  nextCursor?: string | null;

  @Field.moment({ optional: true, description: 'With `updated_since`: what to pass as that in the next poll.' })
  nextUpdatedSince?: Date;
}

export class Page<Item> {
  constructor(
    readonly items: Item[],
    readonly pagination: PaginationDto,
  ) {}

  static of<Item>(items: Item[], total: number, { page, limit }: PageQuery): Page<Item> {
    return new Page(items, { page, limit, total, hasNext: page * limit < total, hasPrev: page > 1 });
  }

  /** One page of a list that is short enough to read whole. */
  static slice<Item>(all: Item[], query: PageQuery): Page<Item> {
    const items = query.order === 'desc' ? all.toReversed() : all;
    return Page.of(items.slice(offsetOf(query), offsetOf(query) + query.limit), all.length, query);
  }

  map<Other>(convert: (item: Item) => Other): Page<Other> {
    return new Page(
      this.items.map((item) => convert(item)),
      this.pagination,
    );
  }
}

export function offsetOf({ page, limit }: Pick<PageQuery, 'page' | 'limit'>): number {
  return (page - 1) * limit;
}

export function directionOf({ sort, order }: { sort: string; order?: SortOrder }): 'ASC' | 'DESC' {
  return (order ?? (sort.endsWith('_at') ? 'desc' : 'asc')) === 'asc' ? 'ASC' : 'DESC';
}

/** Ties break by id, so that each row appears on exactly one page. */
export function sortedBy<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: { sort: string; order?: SortOrder },
): SelectQueryBuilder<Entity> {
  const direction = directionOf(query);
  return builder
    .orderBy(`${builder.alias}.${camelCase(query.sort)}`, direction)
    .addOrderBy(`${builder.alias}.id`, direction);
}

export async function pageOf<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  query: PageQuery & { sort: string },
): Promise<Page<Entity>> {
  const total = await builder.getCount();
  const items = await sortedBy(builder, query).offset(offsetOf(query)).limit(query.limit).getMany();
  return Page.of(items, total, query);
}

/** Limits an ordered statement to one page. */
export function onPage<Params, Row>(statement: Statement<Params, Row>, query: PageQuery): Statement<Params, Row> {
  return { parameters: statement.parameters, text: `${statement.text} LIMIT ${query.limit} OFFSET ${offsetOf(query)}` };
}

/** One page of an ordered statement. The rows are counted apart only where the page does not tell their number. */
export async function pageOfRows<Params, Row>(
  db: Reader,
  statement: Statement<Params, Row>,
  params: NoInfer<Params>,
  query: PageQuery,
): Promise<Page<Row>> {
  const items = await db.query(onPage(statement, query), params);
  if (items.length < query.limit && (items.length > 0 || query.page === 1))
    return Page.of(items, offsetOf(query) + items.length, query);
  const counting: Statement<Params, { total: number }> = {
    parameters: statement.parameters,
    text: `SELECT count(*) AS total FROM (${statement.text}) matching`,
  };
  return Page.of(items, onlyRow(await db.query(counting, params)).total, query);
}

/** Adds each condition whose `:parameters` all have a value. */
export function filterBy<Entity extends ObjectLiteral>(
  builder: SelectQueryBuilder<Entity>,
  values: object,
  ...conditions: string[]
): SelectQueryBuilder<Entity> {
  for (const condition of conditions) {
    const parameters = [...condition.matchAll(/(?<!:):(\w+)/g)].map(([, name = '']): [string, unknown] => [
      name,
      Reflect.get(values, name),
    ]);
    if (parameters.every(([, value]) => value !== undefined))
      builder.andWhere(condition, Object.fromEntries(parameters));
  }
  return builder;
}
