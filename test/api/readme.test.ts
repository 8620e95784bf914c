import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from '@jest/globals';
import { data } from '../support/client.js';
import { ADMIN, useShop } from '../support/shop.js';

const README = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const shop = useShop();

it("the README's walk ships an order, and prints what it says", async () => {
  const section = README.split(/^## /m).find((text) => text.startsWith('From sign-in to a shipped order'));
  const [, walk, printed] = /```bash\n(.*?)```.*?```text\n(.*?)```/s.exec(section);
  const script = walk
    .replace('http://127.0.0.1:3000', shop.server.url)
    .replace(/^PASSWORD='.*?'/m, `PASSWORD='${ADMIN.password}'`);
  expect(script).toContain(shop.server.url);

  const { stdout } = await promisify(execFile)('bash', ['-euo', 'pipefail', '-c', script], {
    env: { PATH: `${dirname(process.execPath)}:${process.env.PATH}` },
  });

  expect(stdout).toBe(printed);
  expect(await data(shop.admin.get('/orders'))).toMatchObject([{ status: 'fulfilled', total: 2500 }]);
});
