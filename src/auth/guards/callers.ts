import { Injectable } from '@nestjs/common';
import { Settings } from '../../common/config/index.js';
import { Database, prepared } from '../../common/database/index.js';
import type { Gate } from '../../common/errors/index.js';
import type { Caller } from '../../common/http/index.js';
import { hashToken } from '../tokens/secrets.js';
import { type GateFacts, gatesOf } from '../users/gates.js';

const CACHE_MS = 1000;

export interface Principal extends Caller {
  readonly gates: Gate[];
  readonly signedInAt?: Date;
}

const FIND_BY_SESSION = prepared<{ sessionId: string }, GateFacts & Omit<Principal, 'gates' | 'isGuest'>>(`
  SELECT u.id, u.role, s.id AS session_id, s.created_at AS signed_in_at, u.full_name, u.password_changed_at, u.require_mfa, u.mfa_enabled
  FROM sessions s JOIN users u ON u.id = s.user_id
  WHERE s.id = $sessionId AND s.expires_at > now() AND u.active`);

const FIND_BY_API_KEY = prepared<{ hash: string }, Pick<Caller, 'id' | 'role'>>(`
  WITH used AS (
    UPDATE api_keys SET last_used_at = now()
    WHERE hash = $hash AND expires_at > now() AND (last_used_at IS NULL OR last_used_at < now() - interval '1 minute')
  )
  SELECT id, role FROM api_keys WHERE hash = $hash AND expires_at > now()`);

const FIND_GUEST = prepared<{ id: string }, Pick<Caller, 'id'>>(
  'SELECT id FROM customers WHERE id = $id AND is_guest AND erased_at IS NULL',
);

/**
 * Finds who is calling. All answers are dropped each second, which bounds both the cache's size and the time that
 * another replica takes to see a revocation.
 */
@Injectable()
export class Callers {
  private known = new Map<string, Promise<Principal | undefined>>();
  private clearedAt = 0;

  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
  ) {}

  bySession(sessionId: string): Promise<Principal | undefined> {
    return this.cached(sessionId, async () => {
      const [row] = await this.db.query(FIND_BY_SESSION, { sessionId });
      return (
        row && { id: row.id, role: row.role, sessionId, signedInAt: row.signedInAt, gates: gatesOf(row, this.settings) }
      );
    });
  }

  byApiKey(key: string): Promise<Principal | undefined> {
    return this.cached(key, async () => {
      const [row] = await this.db.query(FIND_BY_API_KEY, { hash: hashToken(key) });
      return row && { ...row, sessionId: null, gates: [] };
    });
  }

  byGuestId(id: string): Promise<Principal | undefined> {
    return this.cached(id, async () => {
      const [row] = await this.db.query(FIND_GUEST, { id });
      return row && { id, role: 'customer', sessionId: null, isGuest: true, gates: [] };
    });
  }

  forgetAll(): void {
    this.known = new Map();
    this.clearedAt = performance.now();
  }

  private cached(key: string, load: () => Promise<Principal | undefined>): Promise<Principal | undefined> {
    if (performance.now() - this.clearedAt > CACHE_MS) this.forgetAll();
    const known = this.known.get(key);
    if (known) return known;
    const loading = load();
    this.known.set(key, loading);
    // Those who wait for it get the failure. It must only not be remembered.
    loading.catch(() => this.known.delete(key));
    return loading;
  }
}
