import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from '@jest/globals';
import { ADMIN, useShop } from '../support/shop.js';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));

const shop = useShop();
let project;

const run = (command, args, cwd = project) => promisify(execFile)(command, args, { cwd, env: process.env });

async function runModule(source) {
  writeFileSync(join(project, 'main.js'), source);
  return (await run(process.execPath, ['main.js'])).stdout.trim();
}

/** Takes the place of installing from the registry, which a test may not reach. */
function borrow(name) {
  const link = join(project, 'node_modules', name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules', name), link);
}

beforeAll(async () => {
  project = mkdtempSync(join(process.env.TEST_SCRATCH, 'sdk-user-'));
  const offline = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier', '--cache', join(project, '.npm')];
  await run('npm', ['pack', '--pack-destination', project, ...offline], join(ROOT, 'clients/sdk'));
  const tarball = readdirSync(project).find((name) => name.endsWith('.tgz'));
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run('npm', ['install', `./${tarball}`, ...offline]);
}, 180_000);

test('the packed SDK brings its manual and licence, and calls the API from Node with no other package', async () => {
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'smart-shelf-sdk',
  ]);
  expect(readdirSync(join(project, 'node_modules/smart-shelf-sdk')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'package.json',
  ]);
  const output = await runModule(`
    import { ConflictError, SmartShelf } from 'smart-shelf-sdk';
    const api = new SmartShelf({ baseUrl: '${shop.server.url}' });
    await api.auth.signIn(${JSON.stringify(ADMIN)});
    const create = () => api.post('/products', { body: { sku: 'MUG-1', name: 'Enamel mug', price: 1250 } });
    console.log((await create()).price, await create().catch((error) => error instanceof ConflictError));
  `);
  expect(output.replace(/\p{Cc}\[\d+m/gu, '')).toBe('1250 true');
});

test('its React entry renders on a server, and its types accept right calls and reject wrong ones', async () => {
  ['react', 'react-dom', '@types/react'].forEach(borrow);
  const html = await runModule(`
    import { createElement as h } from 'react';
    import { renderToString } from 'react-dom/server';
    import { SmartShelf } from 'smart-shelf-sdk';
    import { AuthProvider, ErrorBoundary, reportErrors, RouteGuard, useAuth } from 'smart-shelf-sdk/react';
    const client = new SmartShelf({ baseUrl: '${shop.server.url}' });
    const Status = () => h('p', null, useAuth().status);
    const guard = h(RouteGuard, { location: '/orders', navigate() {}, fallback: h(Status) }, 'For users only');
    const boundary = h(ErrorBoundary, { onError: reportErrors(client).onRenderError }, guard);
    console.log(renderToString(h(AuthProvider, { client }, boundary)));
  `);
  expect(html).toBe('<p>loading</p>');

  const right = [
    "import { SmartShelf } from 'smart-shelf-sdk';",
    "import { useAuth } from 'smart-shelf-sdk/react';",
    "const api = new SmartShelf({ baseUrl: '' });",
    "const price: number = (await api.post('/products', { body: { sku: 'A', name: 'Mug', price: 1 } })).price;",
    "for await (const { sku } of api.iterate('/products', { query: { search: 'mug' } })) sku.trim();",
    "useAuth().hasRole('manager');",
    'useAuth().guest?.email.trim();',
    "const { data: mug, degraded } = await api.read('/storefront/products/{id}', { path: { id: '' } });",
    "api.imageUrl(mug.images[0], 'small') + degraded?.ageSeconds.toFixed();",
    "(await api.get('/order-links/{id}', { path: { id: '' }, query: { token: '' } })).order.total.toFixed();",
    "(await api.post('/sales', { body: { lines: [], tenders: [{ type: 'cash', amount: 1 }] } })).change.toFixed();",
    "(await api.post('/till-sessions/{id}/closing', { path: { id: '' }, body: { countedCash: 1 } })).difference?.toFixed();",
    "(await api.post('/customers/{id}/settlements', { path: { id: '' }, body: { tenders: [] } })).balance.toFixed();",
  ];
  const wrong = [
    "await api.get('/no-such-route');",
    "await api.get('/products/{id}');",
    "await api.post('/products', { body: { sku: 'A', name: 'Mug', price: '1' } });",
    "await api.page('/products', { query: { colour: 'red' } });",
    "(await api.get('/store')).colour;",
    "useAuth().hasRole('owner');",
    "api.imageUrl(mug.images[0], 'huge');",
    "await api.post('/sales', { body: { lines: [], tenders: [{ type: 'gold', amount: 1 }] } });",
  ];
  writeFileSync(join(project, 'calls.ts'), [...right, ...wrong].join('\n'));
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--skipLibCheck'];
  const { stdout } = await run(process.execPath, [...tsc, '--module', 'nodenext', 'calls.ts']).catch((error) => error);
  expect(stdout.match(/^\S[^,\n]*/gm)).toEqual(wrong.map((_call, index) => `calls.ts(${right.length + index + 1}`));
}, 180_000);
