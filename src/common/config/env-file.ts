import { existsSync, readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { StartupError } from '../errors/startup-error.js';

const MAX_BYTES = 1024 * 1024;

/** Notepad and PowerShell save with a byte-order mark or as UTF-16, and older editors in a code page. */
function decode(bytes: Buffer, path: string): string {
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  try {
    return new TextDecoder(bigEndian ? 'utf-16be' : littleEndian ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new StartupError(`${path} is neither UTF-8 nor UTF-16. Save it as UTF-8.`, { cause });
  }
}

/** Adds the file's settings to the environment, where the environment does not have them already. */
export function loadEnvFile(path: string): void {
  if (!existsSync(path) || statSync(path).isDirectory()) return;
  if (statSync(path).size > MAX_BYTES) throw new StartupError(`${path} is larger than 1 MB.`);
  const lines = decode(readFileSync(path), path)
    .split(/\r\n?|\n/)
    .map((line) => line.trim());
  const stray = lines.findIndex((line) => !/^($|#|(export\s+)?[\w.]+\s*=)/.test(line));
  if (stray >= 0) throw new StartupError(`Line ${stray + 1} of ${path} is not of the form NAME=value.`);
  for (const [name, value] of Object.entries(parseEnv(lines.join('\n')))) process.env[name] ??= value as string;
}
