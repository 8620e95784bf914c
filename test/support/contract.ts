import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

export const openApi = JSON.parse(readFileSync(new URL('../../openapi.json', import.meta.url), 'utf8'));

export const operations = Object.entries(openApi.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    ...operation,
    path,
    method,
    pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`),
  })),
);

/** Rewrites OpenAPI 3.0 as JSON Schema, and closes each object so that an undocumented field is noticed. */
function strict(node) {
  if (Array.isArray(node)) return node.map(strict);
  if (typeof node !== 'object' || node === null) return node;
  const { nullable, example, ...rest } = node;
  const schema = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, strict(value)]));
  if (node.type === 'object' && node.properties) schema.additionalProperties ??= false;
  return nullable === true ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
ajv.addSchema({ components: { schemas: strict(openApi.components.schemas) } }, 'api');
const validators = new Map();

function validatorOf(schema) {
  const text = JSON.stringify(strict(schema)).replaceAll('"#/', '"api#/');
  if (!validators.has(text)) validators.set(text, ajv.compile(JSON.parse(text)));
  return validators.get(text);
}

/** Throws unless the OpenAPI document describes this answer: its status, its error code and its shape. */
export function checkAgainstContract(method, url, response) {
  const path = url.split('?')[0];
  const candidates = operations.filter((operation) => operation.method === method && operation.pattern.test(path));
  const operation = candidates.find((candidate) => candidate.path === path) ?? candidates[0];
  if (!operation || response.type !== 'application/json') return;

  const fail = (problem) => {
    throw new Error(`${method.toUpperCase()} ${operation.path} ${problem}: ${response.text.slice(0, 600)}`);
  };
  const entry = operation.responses[response.status] ?? fail(`answered an undocumented ${response.status}`);
  const { schema, examples } = (entry.$ref ? openApi.components.responses[entry.$ref.split('/').pop()] : entry).content[
    'application/json'
  ];
  if (examples && !examples[response.body.error?.code]) fail('answered an undocumented code');
  const validate = validatorOf(schema);
  // `fields` asks for an answer without the others.
  const selectsFields = (response.requestPath ?? url).includes('fields=');
  const problem =
    validate(response.body) || validate.errors.find(({ keyword }) => !(selectsFields && keyword === 'required'));
  if (typeof problem === 'object') fail(`differs from its schema (${JSON.stringify(problem)})`);
}
