import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Command, Option } from 'commander';
import { commandBreaks, readCommands } from '../../scripts/check-releases/commands.mjs';
import { findBreaks } from '../../scripts/check-releases/contract.mjs';
import { applyCorrections } from '../../scripts/check-releases/corrections.mjs';
import { errorBreaks, readErrors } from '../../scripts/check-releases/errors.mjs';
import { readRecords } from '../../scripts/check-releases/records.mjs';
import { readApi, routeBreaks } from '../../scripts/check-releases/routes.mjs';
import { readSdk, sdkBreaks } from '../../scripts/check-releases/sdk.mjs';
import { readSettingFacts, settingBreaks } from '../../scripts/check-releases/settings.mjs';

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
const without = (list, unwanted) => list.filter((item) => item !== unwanted);

describe('routes', () => {
  function breaksAfter(change) {
    const document = JSON.parse(read('openapi.json'));
    const release = JSON.parse(JSON.stringify(readApi(document)));
    const { paths, components } = document;
    const { get: list, post: create } = paths['/api/v1/products'];
    const limit = list.parameters.find(({ name }) => name === 'limit');
    const { OrderDto: order, OrderLineDto: line, CreateReturnDto: input, ErrorDto: error } = components.schemas;
    change({ paths, list, create, limit, order, line, input, error, schemas: components.schemas });
    return [...new Set(routeBreaks(release, readApi(document)))];
  }
  const LIST = 'GET /api/v1/products';

  test.each([
    [`${LIST} is gone`, ({ paths }) => delete paths['/api/v1/products'].get],
    [`${LIST} demands the role admin instead of customer`, ({ list }) => (list['x-role'] = 'admin')],
    [
      `${LIST} parameters.query:limit is gone`,
      ({ list, limit }) => (list.parameters = without(list.parameters, limit)),
    ],
    [`${LIST} parameters.query:limit is now required`, ({ limit }) => (limit.required = true)],
    [`${LIST} parameters.query:limit changed its maximum from 100 to 50`, ({ limit }) => (limit.schema.maximum = 50)],
    [`${LIST} parameters.query:limit changed its minimum from 1 to 2`, ({ limit }) => (limit.schema.minimum = 2)],
    [`${LIST} parameters.query:limit changed its default from 20 to 10`, ({ limit }) => (limit.schema.default = 10)],
    [
      `${LIST} parameters.query:order lost the value desc`,
      ({ list }) => list.parameters.find(({ name }) => name === 'order').schema.enum.pop(),
    ],
    [`${LIST} status 200 is gone`, ({ list }) => delete list.responses[200]],
    [`${LIST} status 200 as text/csv is gone`, ({ list }) => delete list.responses[200].content['text/csv']],
    [`${LIST} status 406 code NOT_ACCEPTABLE is gone`, ({ list }) => (list.responses[406] = list.responses[429])],
    [`${LIST} body is now required`, ({ list, create }) => (list.requestBody = create.requestBody)],
    [
      'POST /api/v1/products body as application/json is gone',
      ({ create }) => delete create.requestBody.content['application/json'],
    ],
    ['CreateReturnDto.note is gone', ({ input }) => delete input.properties.note],
    ['CreateReturnDto.note is now required', ({ input }) => input.required.push('note')],
    [
      'CreateReturnDto.note changed its pattern from none to "^a"',
      ({ input }) => (input.properties.note.pattern = '^a'),
    ],
    ['CreateReturnDto.note now takes only a', ({ input }) => (input.properties.note.enum = ['a'])],
    ['CreateReturnDto.note changed its not from none to {}', ({ input }) => (input.properties.note.not = {})],
    [
      'CreateReturnDto.restock changed its type from "boolean" to "string"',
      ({ input }) => (input.properties.restock.type = 'string'),
    ],
    [
      'SaveProductDto.barcode no longer takes null',
      ({ schemas }) => delete schemas.SaveProductDto.properties.barcode.nullable,
    ],
    ['OrderLineDto.sku is gone', ({ line }) => delete line.properties.sku],
    ['OrderDto.total may now be null', ({ order }) => (order.properties.total.nullable = true)],
    ['OrderDto.total may now be left out', ({ order }) => (order.required = without(order.required, 'total'))],
    [
      'OrderDto.total changed its type from "integer" to "number"',
      ({ order }) => (order.properties.total.type = 'number'),
    ],
    ['ErrorDto.retryable is gone', ({ error }) => delete error.properties.retryable],
  ])('it reports that %s', (expected, change) => {
    expect(breaksAfter(change)).toEqual([expected]);
  });

  test('additions and looser rules pass', () => {
    const breaks = breaksAfter(({ paths, list, create, limit, order, input }) => {
      paths['/api/v1/novelties'] = { get: list };
      list.parameters.push({ name: 'colour', in: 'query', required: false, schema: { type: 'string' } });
      list.responses[418] = list.responses[429];
      create['x-role'] = 'customer';
      limit.schema.maximum = 500;
      input.properties.colour = { type: 'string' };
      input.required = without(input.required, 'restock');
      order.properties.colour = { type: 'string' };
      order.required.push('colour');
      order.properties.status.enum.push('on_hold');
      order.properties.note = { type: 'string', description: 'Never null.' };
    });
    expect(breaks).toEqual([]);
  });
});

test('an error code keeps its name, its status and whether to retry', () => {
  const page = read('docs/errors.md');
  const changed = page
    .replace('| `NOT_FOUND`', '| `MISSING`')
    .replace(/(`INSUFFICIENT_STOCK` +\| )409( +\| )no/, '$1422$2yes');
  expect([...errorBreaks(readErrors(page), readErrors(changed))]).toEqual([
    'error code NOT_FOUND is gone',
    'error code INSUFFICIENT_STOCK changed its status from 409 to 422',
    'error code INSUFFICIENT_STOCK changed its retryable from false to true',
  ]);
});

describe('settings', () => {
  const RULES = { names: ['SIZE', 'MODE'], max: 100, size: 10, modes: ['on', 'off'], modeNeedsKey: false };

  function factsOf({ names, max, size, modes, modeNeedsKey }, releases) {
    function readSettings({ SIZE = size, MODE }) {
      const problems = [
        !(SIZE >= 1 && SIZE <= max) && `SIZE must be a whole number from 1 to ${max}`,
        MODE && !modes.includes(MODE) && `MODE must be one of: ${modes.join(', ')}`,
        MODE && modeNeedsKey && 'KEY is required with MODE',
      ].filter(Boolean);
      if (problems.length > 0) throw new Error(problems.map((problem) => `\n  - ${problem}`).join(''));
      return { SIZE, MODE };
    }
    return readSettingFacts(names, readSettings, releases);
  }

  test.each([
    [['setting MODE is gone'], { names: ['SIZE'] }],
    [['setting SIZE no longer takes 100'], { max: 99 }],
    [['setting SIZE changed its default from 10 to 20'], { size: 20 }],
    [['setting MODE no longer takes off'], { modes: ['on'] }],
    [['setting MODE now needs KEY'], { modeNeedsKey: true }],
    [[], { names: ['SIZE', 'MODE', 'KEY'], max: 200, modes: ['on', 'off', 'auto'] }],
  ])('it reports %j after %j', (expected, change) => {
    const settings = factsOf(RULES);
    expect([...new Set(settingBreaks(settings, factsOf({ ...RULES, ...change }, [{ settings }])))]).toEqual(expected);
  });
});

describe('commands', () => {
  const format = (...choices) => new Option('--format <name>').choices(choices);
  const load = (cli, usage = 'load [file]') => cli.command(usage).option('--dry-run');

  function commandsOf(build) {
    const cli = new Command('shop');
    build(cli);
    return readCommands(cli);
  }

  test.each([
    [['command shop load is gone'], (cli) => cli.command('read')],
    [['command shop load option --format is gone'], (cli) => load(cli)],
    [['command shop load option --format lost the value b'], (cli) => load(cli).addOption(format('a'))],
    [['command shop load argument 1 is gone'], (cli) => load(cli, 'load').addOption(format('a', 'b'))],
    [['command shop load argument 1 is now required'], (cli) => load(cli, 'load <file>').addOption(format('a', 'b'))],
    [
      ['command shop load option --to is now required'],
      (cli) => load(cli).addOption(format('a', 'b')).requiredOption('--to <place>'),
    ],
    [
      [],
      (cli) =>
        load(cli, 'read [file] [more]')
          .alias('load')
          .addOption(format('a', 'b', 'c'))
          .option('--quiet'),
    ],
  ])('it reports %j', (expected, build) => {
    const release = commandsOf((cli) => load(cli).addOption(format('a', 'b')));
    expect([...commandBreaks(release, commandsOf(build))]).toEqual(expected);
  });
});

describe('the SDK', () => {
  const SOURCES = {
    index: `
      export interface Options { url: string; retries?: number; mode?: 'fast' | 'safe' }
      export type Id = string;
      export class Client { constructor(options: Options) {} get(path: string): string { return path } close() {} private a = 1 }
      export class Failure {}`,
    react: 'export function useUser(): { name: string } { return { name: "" } }',
  };

  function sdkOf(...edits) {
    const folder = mkdtempSync(join(process.env.TEST_SCRATCH, 'sdk-'));
    const exports = { '.': { default: './dist/index.js' }, './react': { default: './dist/react.js' } };
    const compilerOptions = { strict: true, lib: ['ES5'], types: [] };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'sdk', exports }));
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    mkdirSync(join(folder, 'src'));
    for (const [name, source] of Object.entries(SOURCES))
      writeFileSync(
        join(folder, `src/${name}.ts`),
        edits.reduce((text, edit) => text.replace(...edit), source),
      );
    return readSdk(folder);
  }
  const breaksAfter = (...edits) => [...sdkBreaks(sdkOf(), sdkOf(...edits))];

  test.each([
    ['type sdk Id is gone', 'export type Id', 'type Id'],
    ['value sdk/react useUser is gone', 'useUser', 'usePerson'],
    ['value sdk Failure is gone', 'export class Failure {}', 'class Failure {}; export type { Failure }'],
    ['value sdk Client().close is gone', 'close()', 'end()'],
    ['value sdk Client().get needs more arguments', 'path: string', 'path: string, query: object'],
    ['value sdk Client().get(argument 1) changed its type from "string" to "number"', 'path: string', 'path: number'],
    ['value sdk Client(argument 1).key is now required', 'url: string', 'url: string; key: string'],
    ['value sdk Client(argument 1).mode can no longer be "safe"', " | 'safe'", ''],
    ['value sdk/react useUser().name may now be undefined', 'name: string', 'name?: string'],
  ])('it reports that %s', (expected, ...edit) => {
    expect(breaksAfter(edit)).toContain(expected);
  });

  test('additions and changes to what is private pass', () => {
    const breaks = breaksAfter(
      ['url: string', 'url?: string; key?: string'],
      ["'safe'", "'safe' | 'slow'"],
      ['path: string', 'path: string | number, query?: object'],
      ['private a = 1', 'open() {}'],
      ['name: string', 'name: string; age: number'],
      ['export type Id', 'export const VERSION = 1; export type Id'],
    );
    expect(breaks).toEqual([]);
  });

  test('a class that is passed in may gain a method, unless a program could have imitated it', () => {
    const taken = ['export type Id', 'export function use(client: Client, failure: Failure) {} export type Id'];
    const grown = sdkOf(taken, ['close() {}', 'close() {} open() {}'], ['Failure {}', 'Failure { explain() {} }']);
    expect([...sdkBreaks(sdkOf(taken), grown)]).toEqual(['value sdk use(argument 2).explain is now required']);
  });
});

test('each part of a recorded release is compared', () => {
  const [release] = readRecords();
  expect(findBreaks(release, release)).toEqual([]);
  expect(findBreaks(release, { routes: {}, schemas: {} })).toEqual(
    expect.arrayContaining([
      'POST /api/v1/orders is gone',
      'schema OrderDto is gone',
      'error code INSUFFICIENT_STOCK is gone',
      'setting TAX_RATE is gone',
      'command smart-shelf restore is gone',
      'value smart-shelf-sdk SmartShelf is gone',
      'type smart-shelf-sdk/react AuthValue is gone',
    ]),
  );
});

test('a correction accepts only its own change, needs a reason, and must still apply', () => {
  const corrections = [
    { change: 'a is gone', reason: 'It showed costs to customers.' },
    { change: 'b is gone', reason: '' },
    { change: 'd is gone', reason: 'It never worked.' },
  ];
  expect(applyCorrections(['a is gone', 'b is gone', 'c is gone'], corrections)).toEqual([
    'c is gone',
    'The correction "b is gone" gives no reason.',
    'The correction "d is gone" matches no change.',
  ]);
});
