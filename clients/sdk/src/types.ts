import type { components, paths } from './schema.js';

/** Every request and answer type by name, such as `Schemas['ProductDto']`. */
export type Schemas = components['schemas'];

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

export type PathOf<M extends Method> = { [P in keyof paths]: paths[P][M] extends object ? P : never }[keyof paths];

type OperationOf<M extends Method, P extends keyof paths> = NonNullable<paths[P][M]>;

type JsonIn<Answers> = {
  [S in keyof Answers]: Answers[S] extends { content: { 'application/json': infer Json } } ? Json : never;
}[keyof Answers];

type EnvelopeOf<M extends Method, P extends keyof paths> =
  OperationOf<M, P> extends { responses: infer Answers } ? JsonIn<Answers> : never;

export type DataOf<M extends Method, P extends keyof paths> =
  EnvelopeOf<M, P> extends { data: infer Data } ? Data : never;

export type ListPath = {
  [P in PathOf<'get'>]: DataOf<'get', P> extends unknown[] ? ([DataOf<'get', P>] extends [never] ? never : P) : never;
}[PathOf<'get'>];

export type ItemOf<P extends keyof paths> = DataOf<'get', P> extends (infer Item)[] ? Item : never;

interface MaybeDegraded {
  /** There when the database is down, and the storefront gave an earlier answer of this age. */
  degraded?: { ageSeconds: number };
}

export interface Answer<Data> extends MaybeDegraded {
  data: Data;
}

export interface Page<Item> extends MaybeDegraded {
  items: Item[];
  pagination: Schemas['PaginationDto'];
}

export type QueryOf<M extends Method, P extends keyof paths> =
  OperationOf<M, P> extends { parameters: { query?: infer Query } } ? NonNullable<Query> : never;

export type BodyOf<M extends Method, P extends keyof paths> =
  OperationOf<M, P> extends { requestBody?: { content: infer Content } } ? Content[keyof Content] : never;

export interface CallOptions {
  signal?: AbortSignal;
  headers?: Record<string, string>;
  /** For this call with all its retries. */
  timeoutMs?: number;
  /** Pass your own to make a POST safe to repeat even after the app restarts. */
  idempotencyKey?: string;
}

export type OptionsOf<M extends Method, P extends keyof paths> = CallOptions &
  (OperationOf<M, P> extends { parameters: { path: infer Path } } ? { path: Path } : { path?: never }) &
  (OperationOf<M, P> extends { parameters: { query: infer Query } } ? { query: Query } : { query?: QueryOf<M, P> }) &
  (OperationOf<M, P> extends { requestBody: object } ? { body: BodyOf<M, P> } : { body?: BodyOf<M, P> });

/** The options may be left out where none is required. */
export type ArgumentsOf<M extends Method, P extends keyof paths> =
  object extends OptionsOf<M, P> ? [options?: OptionsOf<M, P>] : [options: OptionsOf<M, P>];

/** The options of any call, as the transport sees them. */
export interface AnyOptions extends CallOptions {
  path?: object;
  query?: object;
  body?: object;
}
