import { applyDecorators, type ExecutionContext, HttpCode, type Type } from '@nestjs/common';
import { ApiExtension, ApiExtraModels, ApiOperation, ApiResponse, getSchemaPath } from '@nestjs/swagger';
import type { ErrorClass } from '../errors/index.js';
import { PaginationDto } from '../paging/index.js';
import { type Access, ACCESS, ADMITS_GUESTS } from './access.js';
import { MetadataDto } from './envelope.dto.js';

export interface OperationSpec<Data = unknown> {
  summary: string;
  description?: string;
  /** The type of `data`. With none of these three it is null. */
  returns?: Type<Data>;
  /** The same, answered with 201 and a Location. */
  creates?: Type<Data>;
  /** The type of the items of a page. */
  lists?: Type;
  status?: number;
  /** A body that works as it is. By default it is made of the required fields and those that have an example. */
  example?: object;
  /** The answer is 202 where this holds. */
  acceptedWhen?: (data: Data) => boolean;
  /** Where the created record is read, below the API's base. By default, the request's path and the record's id. */
  location?: (data: Data) => string;
  /** The errors beyond those that the route's method, role and parameters imply. */
  errors?: { readonly kind: ErrorClass['kind'] }[];
  /** Fields that are shown once, and are null in an idempotent replay. */
  secrets?: (keyof Data & string)[];
  /** The use case calls outside services between its transactions, so it binds the Idempotency-Key itself. */
  bindsIdempotencyKey?: boolean;
  /** The use case calls `SlowReads.within`, so the whole request holds one of the places that reports share. */
  readsSlowly?: boolean;
  /** The answer is the same for everyone, and any cache may reuse it for this long. */
  cacheSeconds?: number;
  /** Media types that the route answers besides JSON, or in place of it when it has no type of data. */
  files?: string[];
  /** The body and query are another party's to define, so they are not checked for unknown fields. */
  foreignInput?: boolean;
}

export interface Route {
  readonly name: string;
  readonly access: Access | undefined;
  readonly admitsGuests: boolean;
  /** Missing on routes outside the API's base, whose answers are not wrapped. */
  readonly spec: OperationSpec | undefined;
  readonly takesBody: boolean;
  readonly takesQuery: boolean;
}

const specs = new WeakMap<object, OperationSpec>();
const routes = new WeakMap<object, Route>();

function envelopeSchema(dto: Type | undefined, isList: boolean): object {
  const item = dto ? { $ref: getSchemaPath(dto) } : { type: 'object', nullable: true, enum: [null] };
  const properties = {
    success: { type: 'boolean', enum: [true] },
    data: isList ? { type: 'array', items: item } : item,
    metadata: { $ref: getSchemaPath(MetadataDto) },
    ...(isList && { pagination: { $ref: getSchemaPath(PaginationDto) } }),
  };
  return { type: 'object', required: Object.keys(properties), properties };
}

export function answersJson({ returns, creates, lists, files }: OperationSpec): boolean {
  return Boolean(returns ?? creates ?? lists) || !files;
}

/** Describes a route once, for both its behaviour and its documentation. */
export function Operation<Data>(typedSpec: OperationSpec<Data>): MethodDecorator {
  const spec = typedSpec as OperationSpec;
  const { summary, description, errors = [], files = [] } = spec;
  const dto = spec.returns ?? spec.creates ?? spec.lists;
  const status = spec.status ?? (spec.creates ? 201 : 200);
  const content = {
    ...(answersJson(spec) && { 'application/json': { schema: envelopeSchema(dto, Boolean(spec.lists)) } }),
    ...Object.fromEntries(files.map((type) => [type, { schema: { type: 'string', format: 'binary' } }])),
  };
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary, description }),
    ApiExtraModels(MetadataDto, PaginationDto, ...(dto ? [dto] : [])),
    ApiResponse(status === 302 ? { status, description: 'Redirect.' } : { status, description: 'Success.', content }),
    ...(spec.acceptedWhen
      ? [ApiResponse({ status: 202, description: 'Accepted, and not yet decided.', content })]
      : []),
    ...(spec.example ? [ApiExtension('x-example', spec.example)] : []),
    ApiExtension(
      'x-errors',
      errors.map((error) => error.kind),
    ),
    (_prototype: object, _name?: string | symbol, descriptor?: PropertyDescriptor) =>
      void specs.set(descriptor?.value as object, spec),
  );
}

/** What the decorators say about the route that is being served. */
export function routeOf(context: ExecutionContext): Route {
  const handler = context.getHandler();
  let route = routes.get(handler);
  if (!route) {
    const controller = context.getClass();
    // Nest keys a handler's arguments by their kind, where 3 is the body and 4 the query.
    const argumentKeys = Object.keys(
      (Reflect.getMetadata('__routeArguments__', controller, handler.name) ?? {}) as object,
    );
    route = {
      name: `${controller.name.replace(/Controller$/, '')}.${handler.name}`,
      access: (Reflect.getMetadata(ACCESS, handler) ?? Reflect.getMetadata(ACCESS, controller)) as Access | undefined,
      admitsGuests: Reflect.hasMetadata(ADMITS_GUESTS, handler),
      spec: specs.get(handler),
      takesBody: argumentKeys.some((key) => key.startsWith('3:')),
      takesQuery: argumentKeys.some((key) => key.startsWith('4:')),
    };
    routes.set(handler, route);
  }
  return route;
}
