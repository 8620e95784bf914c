import { readFileSync } from 'node:fs';

/** The folder that holds package.json, wherever the build has put this code. */
export const PACKAGE_ROOT = new URL('.', import.meta.resolve('#package'));

export const { version: VERSION } = JSON.parse(readFileSync(new URL('package.json', PACKAGE_ROOT), 'utf8')) as {
  version: string;
};
