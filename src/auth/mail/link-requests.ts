import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '../../common/database/index.js';
import { eraseJobs, type JobQueue, Jobs } from '../../common/jobs/index.js';
import { type Client, currentClient } from '../../common/observability/index.js';
import { SharedRateLimits } from '../../common/rate-limits/index.js';
import { about, SecurityLog } from '../security-log/security-log.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import { AccountClaims, isMisaddressed } from '../users/account-claims.js';
import { User } from '../users/user.entity.js';
import { AuthMail } from './auth-mail.js';

const QUEUE = 'send-link';
const MAILS_PER_HOUR = 10;

interface LinkRequest {
  purpose: 'reset' | 'verification';
  email: string;
  client: Client;
}

/** Mails links on request. A job looks the address up, so the request's time does not tell who has an account. */
@Injectable()
export class LinkRequests {
  private readonly jobs: JobQueue<LinkRequest>;

  constructor(
    private readonly db: Database,
    private readonly mail: AuthMail,
    private readonly tokens: OneTimeTokens,
    private readonly claims: AccountClaims,
    private readonly limits: SharedRateLimits,
    private readonly log: SecurityLog,
    jobs: Jobs,
  ) {
    this.jobs = jobs.define({ name: QUEUE, run: (request) => db.transaction((tx) => this.send(tx, request)) });
  }

  request(purpose: LinkRequest['purpose'], email: string): Promise<void> {
    return this.db.transaction((tx) => this.jobs.add(tx, { purpose, email, client: currentClient() }));
  }

  /** A request's job keeps the address and the client, also once it is done. */
  erase(tx: Transaction, addresses: string[]): Promise<void> {
    return eraseJobs(tx, QUEUE, (request) => addresses.includes((request as LinkRequest).email));
  }

  /** Keeps strangers from filling someone's mailbox. */
  async mayMail(tx: Transaction, email: string): Promise<boolean> {
    return (await this.limits.count(`mail to ${email}`, MAILS_PER_HOUR, 3600, tx)).used <= MAILS_PER_HOUR;
  }

  private async send(tx: Transaction, { purpose, email, client }: LinkRequest): Promise<void> {
    // Under the lock, so that no link goes to an address that the account has just given up.
    const user = await tx.manager.findOne(User, {
      where: { email, kind: 'person', active: true },
      lock: { mode: 'for_no_key_update' },
    });
    if (!user || isMisaddressed(user)) return;
    const mayMail = await this.mayMail(tx, email);
    if (purpose === 'verification') {
      if (mayMail && !user.emailVerified) await this.mail.sendVerification(tx, user);
      return;
    }
    // Whoever asks does not know the password, and so may not be the one who made the account.
    await this.claims.dispute(tx, user.id);
    // A stranger who uses up the allowance must not leave the owner without a reset link that works.
    if (!mayMail && (await this.tokens.liveOf(tx, user.id, 'reset', 1)).length > 0) return;
    await this.mail.sendReset(tx, user);
    await this.log.record(tx, 'password_reset_requested', { ...about(user), ...client });
  }
}
