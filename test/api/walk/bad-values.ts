import { unique } from '../../support/shop.js';
import { bodySchemaOf, holdsUrl, parametersOf, resolve, UNKNOWN_ID } from './sample.js';
import { isUpload, Raw, toJson } from './wire.js';

const MAX_FIELD_DEPTH = 6;
const NUL = 'a\0b';
const LONE_SURROGATE = 'a\ud800b';
const nested = (depth) => new Raw(`${'['.repeat(depth)}${']'.repeat(depth)}`);
const PROTOTYPE_KEYS = new Raw('{"__proto__":{"role":"admin"},"constructor":null,"toString":1}');
const WRONG_SHAPES = [undefined, null, '', [[PROTOTYPE_KEYS]], PROTOTYPE_KEYS];
const WRONG_ANYWHERE = [...WRONG_SHAPES, true, NUL, LONE_SURROGATE, new Raw('1e400'), nested(1000)];
const EXTREME_DATES = [
  ...['0000-00-00', '2030-02-30', '1000-01-01', '2999-12-31', '+275760-09-13T00:00:00Z'],
  ...['1000-01-01T00:00:00+99:99', '2999-12-31T24:00:00-23:59', '9999-12-31T23:59:60Z'],
];

function numbersFor({ minimum = 0, maximum = Number.MAX_SAFE_INTEGER }) {
  return [minimum - 1, minimum, maximum, maximum + 1, 0, -1, 0.5, 2 ** 31, new Raw('9223372036854775808')];
}

function textsFor({ format, enum: choices, minLength = 1, maxLength = 255 }, hugeLength) {
  const huge = 'x'.repeat(hugeLength);
  if (choices) return [...choices, 'constructor', huge];
  if (format === 'uuid') return [UNKNOWN_ID, '00000000-0000-0000-0000-000000000000', `${UNKNOWN_ID}0`, huge];
  if (format?.startsWith('date')) return [...EXTREME_DATES, huge];
  if (format === 'email') return [`${NUL}@example.com`, `${LONE_SURROGATE}@example.com`, `${huge}@example.com`];
  // Characters of three bytes that do not repeat: the most that an index entry may have to hold.
  const wide = (length) =>
    Array.from({ length: Math.min(length, hugeLength / 10) }, (_value, index) =>
      String.fromCharCode(0x4e00 + ((index * index * 7919) % 20_000)),
    ).join('');
  const limits = ['x'.repeat(minLength), wide(maxLength), 'x'.repeat(Math.min(maxLength + 1, hugeLength))];
  return [...limits, huge, '__proto__', `'"\\%_$1 :a & (!😀`, '9999999999999-999999999999999'];
}

function filesLike(file) {
  const contents = ['', NUL, '"', 'x'.repeat(100_000), 'PK\x03\x04', [0xff, 0xfe, 0, 0xd8], file.bytes.subarray(0, 20)];
  return [
    ...contents.map((content) => ({ ...file, bytes: Buffer.from(content) })),
    ...['', NUL, '../mug', 'x'.repeat(1000)].map((name) => ({ ...file, name })),
    { ...file, type: 'application/octet-stream' },
  ];
}

/** `fitting` is a value that the field accepts. */
function valuesFor(name, schema, fitting, hugeLength) {
  if (holdsUrl(name, schema)) {
    const tails = [NUL, LONE_SURROGATE, '%', 'x'.repeat(hugeLength)];
    return [undefined, null, '', [fitting], ...tails.map((tail) => `${fitting}/${tail}`)];
  }
  if (schema.items && holdsUrl(name, resolve(schema.items))) return [undefined, null, [], fitting[0]];
  if (schema.format === 'binary') return [undefined, NUL, ...filesLike(fitting)];
  const listOf = (length) => Array(Math.min(length, hugeLength / 50)).fill(fitting[0]);
  const ofType = {
    integer: () => numbersFor(schema),
    number: () => numbersFor(schema),
    boolean: () => [false, 0],
    string: () => [fitting, ...textsFor(schema, hugeLength), ...(/^\d{4}-\d\d-/.test(fitting) ? EXTREME_DATES : [])],
    array: () => [[], ...[1, 2, schema.maxItems ?? 100, (schema.maxItems ?? 1000) + 1].map(listOf)],
    object: () => [{}, ...[NUL, LONE_SURROGATE].flatMap((text) => [{ [text]: 'a' }, { a: text }]), ownKeysOfText()],
  };
  return [...new Set([...WRONG_ANYWHERE, [fitting, fitting], ...(ofType[schema.type]?.() ?? [])])];
}

const ownKeysOfText = () => new Raw('{"__proto__":"a","constructor":"a","toString":"a","toJSON":"a"}');

/** Each field below a schema, as the steps that lead to it. */
function fieldsIn(given, trail = []) {
  const { properties = {}, items } = resolve(given);
  if (trail.length === MAX_FIELD_DEPTH) return [];
  return (items ? [[0, items]] : Object.entries(properties)).flatMap(([key, schema]) => {
    const steps = [...trail, { key, name: key === 0 ? trail.at(-1).name : key, schema: resolve(schema) }];
    return [steps, ...fieldsIn(schema, steps)];
  });
}

/** A copy with one field changed. The objects on the way to it are filled in where the example has none. */
async function withField(sample, parent, [{ key, name, schema }, ...rest], value) {
  const copy = Array.isArray(parent) ? [...parent] : { ...parent };
  copy[key] =
    rest.length === 0 ? value : await withField(sample, parent[key] ?? (await sample.fill(name, schema)), rest, value);
  if (key === 'productId') delete copy.sku;
  return copy;
}

/** As a validation error names it. */
const pathOf = (steps) =>
  steps
    .map(({ key }) => (key === 0 ? '[0]' : `.${key}`))
    .join('')
    .slice(1);

async function fieldVariants(sample, call, part, schema, hugeLength) {
  const variants = [];
  for (const steps of fieldsIn(schema)) {
    const { name, schema: leaf } = steps.at(-1);
    const field = pathOf(steps);
    const example = steps.reduce((value, { key }) => value?.[key], call[part]);
    for (const value of valuesFor(name, leaf, example ?? (await sample.fill(name, leaf)), hugeLength)) {
      // Without its segment, a path is another route's.
      if (part === 'params' && (value === undefined || value === '')) continue;
      variants.push({
        place: `${part} ${field}`,
        field,
        batch: `${part} ${pathOf(steps.slice(0, -1))} ${toJson(value)}`,
        value,
        apply: async (base, from) => ({ ...base, [part]: await withField(from, base[part], steps, value) }),
      });
    }
  }
  return variants;
}

function wholeRequestChanges(operation) {
  const queries = ['__proto__', 'constructor', NUL, LONE_SURROGATE].map((name) => ({ query: { [name]: 'a' } }));
  if (!operation.requestBody) return queries;
  if (isUpload(operation))
    return [...queries, ...['', '--part\r\n', '--part\r\nContent-Disposition: form-data\r\n\r\na'].map(asPayload)];
  const bodies = [null, 1, 'a', [], PROTOTYPE_KEYS, { [NUL]: 1, [LONE_SURROGATE]: 1 }, nested(50_000)];
  const forms = ['__proto__[a]=1&constructor[prototype]=1', 'a[b][c][d][e][f][g]=1', 'a[99999999]=%00&%ED%A0%80=%'];
  return [
    ...queries,
    ...bodies.map((body) => ({ body, headers: { 'idempotency-key': unique('key') } })),
    ...['', '{', Buffer.from([0xff])].map(asPayload),
    ...forms.map((payload) => ({ payload, headers: { 'content-type': 'application/x-www-form-urlencoded' } })),
  ];
}

const asPayload = (payload) => ({ payload });

/** Every way to spoil one thing in a sample call. Those that give sibling fields the same value form a batch. */
export async function batchesOf(sample, call) {
  const { operation } = sample;
  const schemaOf = (place) => ({
    properties: Object.fromEntries(parametersOf(operation, place).map(({ name, schema }) => [name, schema])),
  });
  const variants = [
    ...(await fieldVariants(sample, call, 'params', schemaOf('path'), 2000)),
    ...(await fieldVariants(sample, call, 'query', schemaOf('query'), 5000)),
    ...(await fieldVariants(sample, call, 'body', bodySchemaOf(operation), 60_000)),
    ...wholeRequestChanges(operation).map((change) => ({
      place: 'request',
      value: change,
      apply: (base) => ({ ...base, ...change }),
    })),
  ];
  const batches = new Map();
  for (const variant of variants) {
    const key = variant.batch ?? variant;
    batches.set(key, [...(batches.get(key) ?? []), variant]);
  }
  return [...batches.values()];
}
