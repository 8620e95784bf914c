import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomPassword } from '../../auth/index.js';
import { StartupError } from '../../common/errors/index.js';
import type { Hint } from './hints.js';

const MARKER = 'demo.json';

interface Marker {
  password: string;
  seeded: boolean;
  /** A folder that an earlier release filled has none. */
  hints?: Hint[];
}

/** A data folder that is known to be the demo's, and so may have its history rewritten. */
export class DemoFolder {
  private constructor(
    private readonly path: string,
    private marker: Marker,
  ) {}

  /** @throws StartupError for a folder that holds anything else */
  static claim(dataDir: string): DemoFolder {
    const path = join(dataDir, MARKER);
    try {
      if (existsSync(path)) return new DemoFolder(path, JSON.parse(readFileSync(path, 'utf8')) as Marker);
      mkdirSync(dataDir, { recursive: true });
      if (readdirSync(dataDir).length === 0)
        return new DemoFolder(path, { password: randomPassword(0), seeded: false }).save();
    } catch (cause) {
      throw new StartupError(`Cannot use DATA_DIR (${dataDir}). Choose a new, writable folder.`, { cause });
    }
    throw new StartupError(`${dataDir} holds other data than the demo's. Unset DATA_DIR, or name an empty folder.`);
  }

  get password(): string {
    return this.marker.password;
  }

  get isSeeded(): boolean {
    return this.marker.seeded;
  }

  get hints(): Hint[] {
    return this.marker.hints ?? [];
  }

  markSeeded(hints: Hint[]): void {
    this.marker = { ...this.marker, seeded: true, hints };
    this.save();
  }

  private save(): this {
    writeFileSync(`${this.path}.new`, JSON.stringify(this.marker), { mode: 0o600 });
    renameSync(`${this.path}.new`, this.path);
    return this;
  }
}
