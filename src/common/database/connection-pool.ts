import pg from 'pg';
import { databaseUnavailable } from './database-errors.js';

const MAX_WAITING = 2000;

type ConnectCallback = (
  error: Error | undefined,
  client: pg.PoolClient | undefined,
  release: (error?: Error) => void,
) => void;

/**
 * A pool that can fail all its work at once. The driver reports a full pool or a refused connection as a bare
 * Error, so those are also classified here.
 */
export class ConnectionPool extends pg.Pool {
  /** When a connection last came back in good order. */
  lastAnswerAt = performance.now();
  private suspension?: Error;
  private readonly clients = new Set<pg.PoolClient>();
  private readonly waiters = new Set<{ callback: ConnectCallback }>();

  constructor(config: pg.PoolConfig) {
    super(config);
    this.on('connect', (client) => {
      this.clients.add(client);
      // A connection that breaks fails its query. Without a listener, it would also end the process.
      client.on('error', () => undefined).once('end', () => this.clients.delete(client));
    });
    this.on('release', (error) => {
      if (!error) this.lastAnswerAt = performance.now();
    });
  }

  get isSuspended(): boolean {
    return this.suspension !== undefined;
  }

  /** Fails everything that is running or waiting, and all that comes until `resume`. */
  suspend(reason: Error): void {
    this.suspension = reason;
    for (const waiter of this.waiters) waiter.callback(databaseUnavailable(reason), undefined, () => undefined);
    this.waiters.clear();
    for (const client of this.clients) client.connection.stream.destroy();
  }

  resume(): void {
    this.suspension = undefined;
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: ConnectCallback): void;
  override connect(callback?: ConnectCallback): Promise<pg.PoolClient> | void {
    if (!callback) {
      return new Promise((resolve, reject) => {
        this.connect((error, client) => (client ? resolve(client) : reject(error ?? databaseUnavailable(undefined))));
      });
    }
    const refusal =
      this.suspension ??
      (this.waiters.size >= MAX_WAITING ? new Error('Too many queries wait for a connection.') : undefined);
    if (refusal) return callback(databaseUnavailable(refusal), undefined, () => undefined);
    const waiter = { callback };
    this.waiters.add(waiter);
    super.connect((error, client, release) => {
      if (this.waiters.delete(waiter)) callback(error && databaseUnavailable(error), client, release);
      else if (client) release();
    });
  }
}
