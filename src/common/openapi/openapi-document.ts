import type { INestApplication } from '@nestjs/common';
import {
  DocumentBuilder,
  getSchemaPath,
  type OpenAPIObject,
  type OperationObject,
  type ParameterObject,
  type RequestBodyObject,
  type ResponseObject,
  SwaggerModule,
} from '@nestjs/swagger';
import { type ErrorKind, STATUS_BY_CATEGORY } from '../errors/index.js';
import { type Access, API_BASE, ErrorResponseDto, isIdParameter, JSON_TYPE } from '../http/index.js';
import { takesIdempotencyKey } from '../idempotency/index.js';
import { VERSION } from '../package-info.js';
import { exampleOf, resolveSchema } from './body-example.js';
import { impliedErrors } from './implied-errors.js';
import { TAGS } from './tags.js';

type Annotated = OperationObject & {
  'x-role'?: Access;
  'x-guests'?: true;
  'x-errors'?: ErrorKind[];
  'x-example'?: object;
};

const INTRODUCTION = `Catalogue, stock, orders, payments and sign-in behind one REST API.

**To try it**, sign in first: type \`Sign-in\` into the filter below, and run \`POST ${API_BASE}/auth/sign-in\` with the
credentials that the first start printed. This page then sends the token with every call.

Money is a whole number of minor units: 1999 is 19.99.`;

function header(name: string, description: string): ParameterObject {
  return { name, in: 'header', required: false, description, schema: { type: 'string' } };
}

/** Routes that can give the same codes share one response, which keeps the document small. */
function errorResponse(document: OpenAPIObject, kinds: ErrorKind[]): { $ref: string } {
  const components = (document.components ??= {});
  const name = kinds.map(({ code }) => code).join('.');
  const examples = kinds.map(({ code, summary, retryable }): [string, { $ref: string }] => {
    const metadata = {
      timestamp: '2030-01-31T09:00:00.000Z',
      requestId: '019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21',
      traceId: '4bf92f3577b34da6a3ce929d0e0e4736',
    };
    (components.examples ??= {})[code] = {
      value: { success: false, error: { code, message: summary, retryable }, metadata },
    };
    return [code, { $ref: `#/components/examples/${code}` }];
  });
  (components.responses ??= {})[name] = {
    description: kinds.map(({ code, summary }) => `- \`${code}\`: ${summary}`).join('\n'),
    content: {
      [JSON_TYPE]: { schema: { $ref: getSchemaPath(ErrorResponseDto) }, examples: Object.fromEntries(examples) },
    },
  } satisfies ResponseObject;
  return { $ref: `#/components/responses/${name}` };
}

/** Every JSON body may also come as a form, and one without required fields may be left out. */
function describeBody(document: OpenAPIObject, body: RequestBodyObject, example: object | undefined): void {
  const json = body.content[JSON_TYPE];
  if (!json?.schema) return;
  json.example = example ?? exampleOf(document, json.schema);
  body.required = Boolean(resolveSchema(document, json.schema).required?.length);
  body.content['application/x-www-form-urlencoded'] = { schema: json.schema };
}

function complete(document: OpenAPIObject, path: string, method: string, operation: Annotated): void {
  const { 'x-role': access, 'x-errors': ownErrors = [], 'x-example': example } = operation;
  const isIdempotent = access !== 'public' && takesIdempotencyKey(method, path);
  const isConditional = ['put', 'patch', 'delete'].includes(method);
  const parameters = (operation.parameters ??= []) as ParameterObject[];
  delete operation['x-errors'];
  delete operation['x-example'];
  operation.security = access === 'public' ? [] : [{ bearer: [] }];
  if (!path.startsWith(API_BASE)) return;

  if (access !== 'public')
    operation.description = `${operation.description ?? ''}\n\nLeast role: **${access}**.`.trim();
  if (operation['x-guests']) operation.description += ' A guest may call it too.';
  for (const parameter of parameters) {
    if (parameter.in === 'path' && isIdParameter(parameter.name)) parameter.schema = { type: 'string', format: 'uuid' };
  }
  if (isIdempotent) parameters.push(header('Idempotency-Key', 'Makes a retry safe: it gets the first answer again.'));
  if (isConditional) parameters.push(header('If-Match', 'The ETag that was read. A changed record answers 412.'));
  if (operation.requestBody) describeBody(document, operation.requestBody as RequestBodyObject, example);

  const kinds = new Map(
    [...impliedErrors({ method, path, access, isIdempotent, isConditional }), ...ownErrors].map((kind) => [
      kind.code,
      kind,
    ]),
  );
  for (const [category, status] of Object.entries(STATUS_BY_CATEGORY)) {
    const ofStatus = [...kinds.values()].filter((kind) => kind.category === category);
    if (ofStatus.length > 0) operation.responses[status] = errorResponse(document, ofStatus);
  }
}

export function createOpenApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Smart Shelf')
    .setDescription(INTRODUCTION)
    .setVersion(VERSION)
    .setLicense('MIT', 'https://opensource.org/license/mit')
    .addBearerAuth({ type: 'http', scheme: 'bearer', description: 'An access token or an API key.' })
    .build();
  const document = SwaggerModule.createDocument(
    app,
    { ...base, tags: TAGS },
    {
      extraModels: [ErrorResponseDto],
      operationIdFactory: (controller, method) => `${controller.replace(/Controller$/, '')}_${method}`,
    },
  );
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const [method, operation] of Object.entries(operations))
      complete(document, path, method, operation as Annotated);
  }
  return document;
}
