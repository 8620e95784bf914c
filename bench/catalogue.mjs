// Fills a shop through its own import, and times its longer reads.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

export const MATCHES_PER_WORD = 200;
const GOODS = ['mug', 'kettle', 'lantern', 'blanket', 'basket', 'candle', 'teapot', 'notebook'];
const SYLLABLES = [
  'bo',
  'da',
  'fi',
  'gu',
  'ka',
  'le',
  'mi',
  'no',
  'pu',
  'ra',
  'si',
  'to',
  'vu',
  'wa',
  'xe',
  'yo',
  'zi',
  'hu',
];

/** A made-up brand. Each is in the name of 200 products. */
export const wordOf = (index) =>
  [1, 18, 324].map((place) => SYLLABLES[Math.floor(index / place) % 18]).join('') + 'nix';

export async function signIn(url, password) {
  const body = JSON.stringify({ email: 'admin@example.com', password });
  const response = await fetch(`${url}/api/v1/auth/sign-in`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  return { authorization: `Bearer ${(await response.json()).data.accessToken}` };
}

/** @returns rows per second, from the start of the upload to the job's end */
export async function importProducts(url, headers, count) {
  const words = count / MATCHES_PER_WORD;
  const rows = Array.from(
    { length: count },
    (_value, n) =>
      `SKU-${n},${wordOf(n % words)} ${GOODS[n % GOODS.length]} ${n},Made to last,${10 + (n % 90)}.50,1000000\n`,
  );
  const body = new FormData();
  body.set('file', new Blob(['SKU,Name,Description,Price,Stock\n', rows.join('')]), 'products.csv');
  const startedAt = performance.now();
  let job = (await (await fetch(`${url}/api/v1/imports`, { method: 'POST', headers, body })).json()).data;
  while (job.status === 'queued' || job.status === 'running') {
    await sleep(100);
    job = (await (await fetch(`${url}/api/v1/imports/${job.id}`, { headers })).json()).data;
  }
  assert.deepEqual([job.status, job.created], ['completed', count], JSON.stringify(job.errors?.slice(0, 3)));
  return count / ((performance.now() - startedAt) / 1000);
}

/** Nine more receipts of one unit for each level, as the ledger itself would have written them. */
export const LENGTHEN_LEDGER = `
  INSERT INTO stock_movements (product_id, location_id, quantity, balance_after, value_change, value_after, reason, created_at)
  SELECT product_id, location_id, 1, on_hand + step, 0, value, 'receipt', now() FROM generate_series(1, 9) step, stock_levels ORDER BY step;
  UPDATE stock_levels SET on_hand = on_hand + 9, moved_at = now()`;

/** @returns the milliseconds that it takes to read the whole answer, and its number of lines */
export async function timeRead(url, headers) {
  const startedAt = performance.now();
  const response = await fetch(url, { headers });
  assert.equal(response.status, 200, url);
  let lines = 0;
  for await (const chunk of response.body)
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  return { ms: performance.now() - startedAt, lines };
}
