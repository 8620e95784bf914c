import { timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { LessThan } from 'typeorm';
import { Keyring } from '../../common/config/index.js';
import { Database, sql, type Transaction } from '../../common/database/index.js';
import { HOUR_MS, Scheduler } from '../../common/jobs/index.js';
import { randomToken } from '../tokens/secrets.js';
import { SpentChallenge } from './passkey.entities.js';
import { PasskeyRefusal } from './passkey-refusal.js';

export const CHALLENGE_MS = 300_000;

/** What a challenge is good for. Enrolment names the session, and a second step its `mfaToken`. */
export type ChallengeUse = 'sign-in' | `enrolment in ${string}` | `second step of ${string}`;

const SPEND = sql<{ nonce: string; expiresAt: Date }, { nonce: string }>(`
  INSERT INTO spent_passkey_challenges (nonce, expires_at) VALUES ($nonce, $expiresAt)
  ON CONFLICT DO NOTHING RETURNING nonce`);

/** A challenge is signed and not stored, so asking for any number leaves nothing behind. Only a good answer does. */
@Injectable()
export class Challenges {
  constructor(
    private readonly keyring: Keyring,
    db: Database,
    scheduler: Scheduler,
  ) {
    // The hour's margin is for a replica whose clock is behind.
    scheduler.every(HOUR_MS, 'forget spent passkey challenges', () =>
      db.manager.delete(SpentChallenge, { expiresAt: LessThan(new Date(Date.now() - HOUR_MS)) }),
    );
  }

  issue(use: ChallengeUse): string {
    return this.write(use, randomToken(), Date.now() + CHALLENGE_MS);
  }

  /** @throws PasskeyRefusal unless this server issued it for this use, and it has not expired */
  read(use: ChallengeUse, challenge: string): SpentChallenge {
    const [nonce = '', expiry] = Buffer.from(challenge, 'base64url').toString().split('.');
    const [given, genuine] = [Buffer.from(challenge), Buffer.from(this.write(use, nonce, Number(expiry)))];
    if (given.length !== genuine.length || !timingSafeEqual(given, genuine) || Number(expiry) <= Date.now())
      throw new PasskeyRefusal('bad_challenge');
    return { nonce, expiresAt: new Date(Number(expiry)) };
  }

  /** @throws PasskeyRefusal for all but the first, on whichever replica */
  async spend(tx: Transaction, challenge: SpentChallenge): Promise<void> {
    if ((await tx.query(SPEND, { ...challenge })).length === 0) throw new PasskeyRefusal('bad_challenge');
  }

  private write(use: ChallengeUse, nonce: string, expiryMs: number): string {
    const text = `${nonce}.${expiryMs}`;
    return Buffer.from(`${text}.${this.keyring.sign('passkey challenge', `${text}.${use}`)}`).toString('base64url');
  }
}
