// npm run bench -- [--products 10000] [--seconds 10] [--runs 3] [--only REGEX] [--import-only]
// docs/performance.md has the method and the figures. Memory is read from /proc, so this runs on Linux.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { importProducts, LENGTHEN_LEDGER, signIn, timeRead } from './catalogue.mjs';
import { measure, median } from './load.mjs';
import { MAIN, openRig, productionSettings } from './rig.mjs';
import { baselines, workloads } from './workloads.mjs';

const USUAL_PRODUCTS = 10_000;
const KEEP_THEIR_RATE = ['One product with its stock', 'Stock movement', 'Checkout'];
const WARM_UP_SECONDS = 5;
const IDLE_MS = 5000;
const LONG_READS = [
  'products?in_stock=true',
  'inventory',
  'inventory?as_of=2999-01-01',
  'inventory/movements',
  'reports/valuation',
  'reports/valuation?as_of=2999-01-01',
  'reports/reorder',
  'products?format=csv',
  'inventory/movements?format=csv',
];

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: options } = parseArgs({
  options: {
    products: text(String(USUAL_PRODUCTS)),
    seconds: text('10'),
    runs: text('3'),
    only: text(''),
    'import-only': { type: 'boolean' },
  },
});
const [products, seconds, runs] = [options.products, options.seconds, options.runs].map(Number);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const perSecond = (rate) => `${Math.round(rate).toLocaleString('en')}/s`;
const percent = (share) => `${(share * 100).toFixed(1)}%`;
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

async function repeat(work) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await work(run));
  return median(results);
}

/** A started shop, on a database of its own that has been migrated before. */
async function openShop(rig, name) {
  const settings = productionSettings(await rig.createDatabase(name));
  const start = () => rig.launch(MAIN, settings, '/health/ready');
  await (await start()).stop();
  const server = await start();
  return { server, settings, start, headers: await signIn(server.url, settings.ADMIN_PASSWORD) };
}

async function importAndExport(rig) {
  const { server, headers } = await openShop(rig, 'shop');
  row('Import', perSecond(await importProducts(server.url, headers, products)), `peak ${server.peakMemoryMb()} MB`);
  for (const format of ['csv', 'xlsx']) {
    const { ms, lines } = await timeRead(`${server.url}/api/v1/products?format=${format}`, headers);
    if (format === 'csv') assert.equal(lines, products + 1);
    row(`Export as ${format}`, perSecond((products * 1000) / ms), `peak ${server.peakMemoryMb()} MB`);
  }
}

/** Each run imports into an empty shop. The last one is kept for the other workloads. */
async function fillShop(rig, count) {
  let shop;
  const starts = [];
  const importRate = await repeat(async (run) => {
    shop = await openShop(rig, `shop_${count}_${run}`);
    starts.push(shop.server.startSeconds);
    return importProducts(shop.server.url, shop.headers, count).finally(() => shop.server.stop());
  });
  await rig.sql(shop.settings.DATABASE_URL, LENGTHEN_LEDGER);
  await rig.sql(shop.settings.DATABASE_URL, 'VACUUM ANALYZE products, stock_levels, stock_movements');
  await rig.sql(shop.settings.DATABASE_URL, 'CHECKPOINT');
  const ids = (await rig.sql(shop.settings.DATABASE_URL, 'SELECT id FROM products')).map(({ id }) => id);
  return { ...shop, server: await shop.start(), ids, importRate, startSeconds: median(starts) };
}

function aimedAt({ server, headers = {} }, named) {
  return Object.entries(named).map(([name, workload]) => ({ name, url: server.url, headers, ...workload }));
}

async function besideBaselines(rig, shop) {
  const server = await rig.launch(
    join(import.meta.dirname, 'baseline-server.mjs'),
    { DATABASE_URL: await rig.createDatabase('bare'), ROWS: products },
    '/items/1',
  );
  return [...aimedAt({ server }, baselines(products)), ...aimedAt(shop, workloads(shop.ids))];
}

/** A larger shop is judged by one of the usual size, on the same PostgreSQL. */
async function besideUsualShop(rig, shop) {
  const usual = await fillShop(rig, USUAL_PRODUCTS);
  const yardsticks = aimedAt(usual, workloads(usual.ids));
  return aimedAt(shop, workloads(shop.ids)).flatMap((workload, index) => {
    const of = `${workload.name}, usual size`;
    const target = KEEP_THEIR_RATE.includes(workload.name) ? 0.8 : undefined;
    return [
      { ...yardsticks[index], name: of, of: undefined, target: undefined },
      { ...workload, of, target },
    ];
  });
}

async function benchmark(rig) {
  const shop = await fillShop(rig, products);
  const { server, headers, importRate, startSeconds } = shop;
  const isLarge = products > USUAL_PRODUCTS;
  const offered = await (isLarge ? besideUsualShop : besideBaselines)(rig, shop);
  await sleep(IDLE_MS);
  const idleMb = server.memoryMb();
  const longReads = [];
  for (const path of options.only ? [] : LONG_READS) {
    longReads.push([path, await repeat(async () => (await timeRead(`${server.url}/api/v1/${path}`, headers)).ms)]);
  }

  const all = offered.filter(({ name }) => new RegExp(options.only).test(name));
  // The runs take turns, so that a slow spell of the machine falls on the yardsticks too.
  for (const workload of all) await measure(workload.url, workload.headers, workload, WARM_UP_SECONDS);
  for (let run = 0; run < runs; run++) {
    for (const workload of all)
      (workload.rates ??= []).push(await measure(workload.url, workload.headers, workload, seconds));
  }

  const rates = Object.fromEntries(all.map(({ name, rates: measured }) => [name, median(measured)]));
  row('Workload', 'Measured', 'Share', 'Target', '');
  for (const { name, of, target } of [...all, { name: 'Import, rows', of: 'W', target: 0.5 }]) {
    const rate = rates[name] ?? importRate;
    const share = rate / rates[of];
    const judgement = share && target ? [percent(target), verdict(share >= target)] : ['', ''];
    row(name, perSecond(rate), share ? `${percent(share)} of ${of}` : '', ...judgement);
  }
  row('Start to ready', `${startSeconds.toFixed(2)} s`, '', 'under 2 s', verdict(startSeconds < 2));
  row('Memory, idle', `${idleMb} MB`, '', 'under 180 MB', verdict(idleMb < 180));
  row(
    'Memory, peak under load',
    `${server.peakMemoryMb()} MB`,
    '',
    'under 350 MB',
    verdict(server.peakMemoryMb() < 350),
  );
  for (const [path, ms] of longReads) row(`GET /${path}`, `${Math.round(ms)} ms`, '', '', '');
  await server.stop();
}

console.log(
  `${products.toLocaleString('en')} products on ${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}\n`,
);
const rig = await openRig();
try {
  await (options['import-only'] ? importAndExport(rig) : benchmark(rig));
} finally {
  await rig.close();
}
