import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { test } from '@jest/globals';

const isInstalled = (command) => process.env.PATH.split(delimiter).some((folder) => existsSync(join(folder, command)));

/**
 * `test`, for one that runs commands from system packages: `testWith('promtool')('name', async () => {})`.
 * Without them it is skipped, except in CI, where a skip would go unnoticed.
 */
export function testWith(...commands) {
  const missing = commands.filter((command) => !isInstalled(command));
  if (missing.length === 0) return test;
  const reason = `not on the PATH: ${missing.join(', ')}`;
  if (process.env.CI !== 'true') return (name, body) => test.skip(`${name} (${reason})`, body);
  return (name) => test(name, () => Promise.reject(new Error(`This test needs what is ${reason}.`)));
}
