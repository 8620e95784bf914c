import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, data } from '../support/client.js';
import { createDatabase, query } from '../support/database.js';
import { ScriptedProviders } from '../support/oauth.js';
import { runCommand, Server } from '../support/server.js';
import { Receiver } from '../support/webhook-receiver.js';
import { readRecording } from './recording.js';

/** Today's server on a recording's `dump` or `backup`. The work that it would finish by itself waits for `resume`. */
export class UpgradedShop {
  receiver = new Receiver();
  providers = new ScriptedProviders();

  /** @param change SQL that is run on a dump before the upgrade */
  async open(format, source, change = '') {
    await this.receiver.start();
    this.recording = readRecording(format, this.receiver.url);
    this.database = await createDatabase({ empty: true });
    this.settings = {
      ...this.recording.settings,
      ...(await this.providers.start()),
      DATABASE_URL: this.database.url,
      DATA_DIR: mkdtempSync(join(process.env.TEST_SCRATCH, 'upgrade-')),
    };
    await (source === 'dump' ? query(this.database.url, this.recording.dump) : this.restore());
    if (change) await query(this.database.url, change);
    await this.postponeWork('400 days');
    this.server = await Server.start({ ...this.settings, STORE_LETTERHEAD: 'Corner Shop | 1 Market Street' });
    this.anonymous = new Client(this.server.url);
    for (const [name, refreshToken] of Object.entries(this.recording.credentials.refreshTokens)) {
      const { accessToken } = await data(this.anonymous.post('/auth/refresh', { refreshToken }));
      this[name] = new Client(this.server.url, accessToken);
    }
    return this;
  }

  async restore() {
    const file = join(this.settings.DATA_DIR, 'shop.backup');
    writeFileSync(file, this.recording.backup);
    const { code, stderr } = await this.run('restore', file);
    if (code !== 0) throw new Error(stderr);
  }

  /** Otherwise the jobs and the reconciler would race with a test that reads what the release left. */
  postponeWork(interval) {
    return query(
      this.database.url,
      `UPDATE pgboss.job SET start_after = start_after + interval '${interval}' WHERE state < 'active';
      UPDATE payment_attempts SET next_check_at = next_check_at + interval '${interval}';
      UPDATE refunds SET next_check_at = next_check_at + interval '${interval}'`,
    );
  }

  resume() {
    return this.postponeWork('-400 days');
  }

  run(...args) {
    return runCommand(args, this.settings);
  }

  async close() {
    await this.server?.kill();
    this.receiver.stop();
    await this.providers.close();
    await this.database?.drop();
  }
}
