import { createParamDecorator, type ExecutionContext, Injectable } from '@nestjs/common';
import { isObject } from 'class-validator';
import type { FastifyRequest } from 'fastify';
import { Keyring } from '../config/index.js';
import { Database, isLockTimeout, type Transaction } from '../database/index.js';
import { Scheduler } from '../jobs/index.js';
import type { Outcome } from './idempotency-key.entity.js';
import {
  CLAIM_KEY,
  DELETE_KEYS_OF_CALLER,
  FORGET_OLD_KEYS,
  RECORD_OUTCOME,
  REPLACE_ANSWERS_NAMING,
} from './idempotency-keys.queries.js';
import {
  IdempotencyAnswerErasedError,
  IdempotencyInProgressError,
  IdempotencyKeyReusedError,
  ReplayedError,
} from './idempotency.errors.js';

const SWEEP_INTERVAL_MS = 60_000;
const SWEEP_SIZE = 5000;

const ERASED: Outcome = { failure: IdempotencyAnswerErasedError.kind };

/** A request's Idempotency-Key. */
export interface RequestKey {
  readonly callerId: string;
  readonly key: string;
  readonly fingerprint: string;
  /** Called when the answer comes from an earlier request. */
  readonly onReplay?: () => void;
}

declare module 'fastify' {
  interface FastifyRequest {
    requestKey?: RequestKey;
  }
}

/** For a route that `bindsIdempotencyKey`. */
export const CurrentRequestKey = createParamDecorator(
  (_data: unknown, context: ExecutionContext): RequestKey | undefined =>
    context.switchToHttp().getRequest<FastifyRequest>().requestKey,
);

function withSortedKeys(_name: string, value: unknown): unknown {
  return isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
}

@Injectable()
export class IdempotencyKeys {
  constructor(
    private readonly keyring: Keyring,
    db: Database,
    scheduler: Scheduler,
  ) {
    scheduler.every(SWEEP_INTERVAL_MS, 'forget old idempotency keys', async () => {
      return (await db.query(FORGET_OLD_KEYS, { limit: SWEEP_SIZE })).length === SWEEP_SIZE;
    });
  }

  /** The order of fields does not make a request another one. */
  fingerprint(request: unknown): string {
    return this.keyring.sign('idempotency', JSON.stringify(request, withSortedKeys));
  }

  /**
   * Holds the key until the transaction ends.
   *
   * @returns what an earlier request with the key recorded, or null if this is the first
   * @throws IdempotencyKeyReusedError, IdempotencyInProgressError
   */
  async claim(tx: Transaction, key: RequestKey): Promise<Outcome | null> {
    const [known] = await tx.query(CLAIM_KEY, key).catch((cause: unknown) => {
      throw isLockTimeout(cause) ? new IdempotencyInProgressError(undefined, { cause }) : cause;
    });
    if (known?.fingerprint !== key.fingerprint) throw new IdempotencyKeyReusedError();
    return known.outcome;
  }

  /**
   * @returns the id of the record that an earlier request with the key made
   * @throws ReplayedError when that request was refused before it made one
   */
  async claimRecord(tx: Transaction, key: RequestKey | undefined): Promise<string | undefined> {
    const outcome = await this.claimUnrefused(tx, key);
    return outcome && 'recordId' in outcome ? outcome.recordId : undefined;
  }

  /**
   * @returns the data that an earlier request with the key recorded, which is then a replay
   * @throws ReplayedError when that request was refused
   */
  async claimData<Data>(tx: Transaction, key: RequestKey | undefined): Promise<Data | undefined> {
    const outcome = await this.claimUnrefused(tx, key);
    if (!outcome || !('data' in outcome)) return undefined;
    key?.onReplay?.();
    return outcome.data as Data;
  }

  async record(tx: Transaction, key: RequestKey | undefined, outcome: Outcome): Promise<void> {
    if (key) await tx.query(RECORD_OUTCOME, { ...key, outcome: JSON.stringify(outcome) });
  }

  /**
   * Forgets a person's own keys, and every answer that names them or one of their records. Other callers' keys stay
   * taken, so that a late retry can neither repeat its effect nor bring the person back.
   */
  async erase(tx: Transaction, personId: string, recordIds: string[]): Promise<void> {
    await tx.query(DELETE_KEYS_OF_CALLER, { callerId: personId });
    await tx.query(REPLACE_ANSWERS_NAMING, { ids: [personId, ...recordIds], outcome: JSON.stringify(ERASED) });
  }

  private async claimUnrefused(tx: Transaction, key: RequestKey | undefined): Promise<Outcome | null | undefined> {
    const outcome = key && (await this.claim(tx, key));
    if (outcome && 'failure' in outcome) {
      key.onReplay?.();
      throw new ReplayedError(outcome.failure);
    }
    return outcome;
  }
}
