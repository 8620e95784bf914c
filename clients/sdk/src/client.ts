import { Auth, type AuthOptions } from './auth.js';
import { urlOf } from './encode-request.js';
import { SmartShelfError } from './errors.js';
import { IdempotencyKeys } from './idempotency-keys.js';
import { everyItem } from './iterate.js';
import { randomId } from './random-id.js';
import { type FailureListener, readData, Transport, type TransportOptions } from './transport.js';
import type {
  Answer,
  AnyOptions,
  ArgumentsOf,
  DataOf,
  ItemOf,
  ListPath,
  Method,
  Page,
  PathOf,
  Schemas,
} from './types.js';

export interface SmartShelfOptions extends TransportOptions, AuthOptions {
  /** For forms: a POST that is made again, after its outcome stayed unknown, keeps its `Idempotency-Key`. */
  resumePosts?: boolean;
}

export interface Download {
  blob: Blob;
  fileName: string;
}

/** The server stores no answers for these, so sending a key would only make a retry look safe. */
const UNKEYED_PATHS = /^\/(auth\/|client-errors)/;

/** These ignore a token, and a CDN may not cache a request that has one. */
const ANONYMOUS_PATHS = /^\/storefront(\/|$)/;

interface Envelope<Data> {
  data: Data;
  metadata?: Schemas['MetadataDto'];
  pagination: Schemas['PaginationDto'];
}

function markOf(metadata: Schemas['MetadataDto'] | undefined): Pick<Answer<unknown>, 'degraded'> {
  return metadata?.degraded ? { degraded: { ageSeconds: metadata.ageSeconds ?? 0 } } : {};
}

async function readAnswer<Data>(response: Response): Promise<Answer<Data>> {
  const { data, metadata } = (await response.json()) as Envelope<Data>;
  return { data, ...markOf(metadata) };
}

async function readPage<Item>(response: Response): Promise<Page<Item>> {
  const { data, metadata, pagination } = (await response.json()) as Envelope<Item[]>;
  return { items: data, pagination, ...markOf(metadata) };
}

async function readDownload(response: Response): Promise<Download> {
  const fileName = /filename="([^"]+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'download';
  return { blob: await response.blob(), fileName };
}

/** The error is copied, because calls that share a failed refresh share its error. */
function withKey(error: unknown, idempotencyKey: string | undefined): unknown {
  if (!(error instanceof SmartShelfError) || !idempotencyKey) return error;
  const Class = error.constructor as typeof SmartShelfError;
  const { message, cause, stack } = error;
  return Object.assign(new Class({ ...error, message, cause, idempotencyKey }), { stack });
}

/** Paths are those of the OpenAPI document, below `/api/v1`. A call gives the answer's `data`, or throws a SmartShelfError. */
export class SmartShelf {
  readonly auth: Auth;
  private readonly transport: Transport;
  private readonly keys?: IdempotencyKeys;

  constructor(options: SmartShelfOptions) {
    this.transport = new Transport(options);
    this.auth = new Auth(this.transport, options);
    if (options.resumePosts) this.keys = new IdempotencyKeys(this.transport.baseUrl, () => this.auth.state.user?.id);
  }

  get<P extends PathOf<'get'>>(path: P, ...[options]: ArgumentsOf<'get', P>): Promise<DataOf<'get', P>> {
    return this.call('get', path, options, readData<DataOf<'get', P>>);
  }

  post<P extends PathOf<'post'>>(path: P, ...[options]: ArgumentsOf<'post', P>): Promise<DataOf<'post', P>> {
    return this.call('post', path, options, readData<DataOf<'post', P>>);
  }

  put<P extends PathOf<'put'>>(path: P, ...[options]: ArgumentsOf<'put', P>): Promise<DataOf<'put', P>> {
    return this.call('put', path, options, readData<DataOf<'put', P>>);
  }

  patch<P extends PathOf<'patch'>>(path: P, ...[options]: ArgumentsOf<'patch', P>): Promise<DataOf<'patch', P>> {
    return this.call('patch', path, options, readData<DataOf<'patch', P>>);
  }

  async delete<P extends PathOf<'delete'>>(path: P, ...[options]: ArgumentsOf<'delete', P>): Promise<void> {
    await this.call('delete', path, options, readData);
  }

  /** As `get`, and also tells whether the answer is `degraded`. */
  read<P extends PathOf<'get'>>(path: P, ...[options]: ArgumentsOf<'get', P>): Promise<Answer<DataOf<'get', P>>> {
    return this.call('get', path, options, readAnswer<DataOf<'get', P>>);
  }

  /** One page of a list, with its total. */
  page<P extends ListPath>(path: P, ...[options]: ArgumentsOf<'get', P>): Promise<Page<ItemOf<P>>> {
    return this.call('get', path, options, readPage<ItemOf<P>>);
  }

  /** Every item of a list once, even if the loop changes the list. Pages are fetched as they are needed until it does. */
  iterate<P extends ListPath>(path: P, ...[options]: ArgumentsOf<'get', P>): AsyncGenerator<ItemOf<P>, void> {
    const given = options as AnyOptions | undefined;
    const query: { limit: number; fields?: string[] } = { limit: 100, ...given?.query };
    // Items are told apart by their id, so a choice of fields must include it.
    if (query.fields?.length) query.fields = [...new Set(['id', ...query.fields])];
    return everyItem((position) =>
      this.call('get', path, { ...given, query: { ...query, ...position } }, readPage<ItemOf<P>>),
    );
  }

  /** An export, a report or a document. Where the route also answers JSON, give `format` in the query. */
  download<P extends PathOf<'get'>>(path: P, ...[options]: ArgumentsOf<'get', P>): Promise<Download> {
    return this.call('get', path, options, readDownload);
  }

  /** For what the browser must open itself, such as the start of a social sign-in. */
  url<P extends PathOf<'get'>>(path: P, ...[options]: ArgumentsOf<'get', P>): string {
    return urlOf(this.transport.baseUrl, path, (options as AnyOptions | undefined) ?? {});
  }

  /** The address of a product's image, for an `<img>` on any origin. */
  imageUrl(image: Pick<Schemas['ImageRefDto'], 'sizes'>, size: keyof Schemas['ImageSizesDto'] = 'large'): string {
    return this.transport.baseUrl + image.sizes[size];
  }

  private call<Result>(
    method: Method,
    template: string,
    given: unknown,
    read: (response: Response) => Promise<Result>,
  ): Promise<Result> {
    const options = (given as AnyOptions | undefined) ?? {};
    if (ANONYMOUS_PATHS.test(template)) return this.transport.send({ ...options, method, template, read });
    const send = (idempotencyKey?: string, onFailure?: FailureListener): Promise<Result> =>
      this.auth.send({ ...options, method, template, idempotencyKey, onFailure, read }).catch((error: unknown) => {
        throw withKey(error, idempotencyKey);
      });
    if (method !== 'post' || UNKEYED_PATHS.test(template)) return send();
    const { path, query, body, headers } = options;
    const idempotencyKey = headers?.['idempotency-key'] ?? options.idempotencyKey;
    if (idempotencyKey || !this.keys || (body && 'file' in body)) return send(idempotencyKey ?? randomId());
    return this.keys.with([template, path, query, body], send);
  }
}
