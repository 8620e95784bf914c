import pg from 'pg';
import { databaseUnavailable } from './database-errors.js';

type ConnectCallback = (
  error: Error | undefined,
  client: pg.PoolClient | undefined,
  release: (error?: Error) => void,
) => void;

/** The driver reports a full pool or a refused connection as a bare Error, so those are classified here. */
export class ConnectionPool extends pg.Pool {
  constructor(config: pg.PoolConfig) {
    super(config);
    // A connection that breaks fails its query. Without a listener, it would also end the process.
    this.on('connect', (client) => client.on('error', () => undefined));
  }

  override connect(): Promise<pg.PoolClient>;
  override connect(callback: ConnectCallback): void;
  override connect(callback?: ConnectCallback): Promise<pg.PoolClient> | undefined {
    if (!callback) {
      return new Promise((resolve, reject) => {
        this.connect((error, client) => (client ? resolve(client) : reject(databaseUnavailable(error))));
      });
    }
    super.connect((error, client, release) => callback(error && databaseUnavailable(error), client, release));
    return undefined;
  }
}
