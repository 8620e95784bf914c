import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { FolderTransport } from './mail-transport.js';

test('an erasure deletes the files that go to or name an address, and no others', async () => {
  const parent = await mkdtemp(join(tmpdir(), 'mail-'));
  const [folder, address] = [join(parent, 'mail'), 'ann@example.com'];
  const transport = new FolderTransport(folder);
  try {
    await transport.erase([address]);
    for (const [to, text] of [
      [address, 'Hello.'],
      ['old@example.com', `Your address is now ${address}.`],
      ['joann@example.com', `Write to ${address}.au instead.`],
    ] as const)
      await transport.send(address, { to, subject: 'News', text });
    await transport.erase([address]);
    const left = await Promise.all((await readdir(folder)).map((name) => readFile(join(folder, name), 'utf8')));
    expect(left).toEqual([expect.stringContaining('To: joann@example.com')]);
  } finally {
    await rm(parent, { recursive: true });
  }
});
