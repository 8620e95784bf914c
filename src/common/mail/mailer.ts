import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Keyring, publicUrl, Settings } from '../config/index.js';
import type { Transaction } from '../database/index.js';
import {
  eraseJobErrors,
  eraseJobs,
  FinalFailure,
  type JobDefinition,
  type JobQueue,
  JobRecords,
  Jobs,
} from '../jobs/index.js';
import { causesOf } from '../observability/index.js';
import { type OutsideService, OutsideServices } from '../resilience/index.js';
import {
  FolderTransport,
  type Mail,
  MAIL_TIMEOUT_MS,
  type MailTransport,
  namesAnyOf,
  SmtpTransport,
} from './mail-transport.js';
import { MailRefusal } from './smtp-failure.js';

const QUEUE = 'send-mail';
const PURPOSE = 'queued mail';
const RETRY_LIMIT = 12;

/** Sends mail as jobs, so that a mail server's trouble never fails a request. */
@Injectable()
export class Mailer {
  private readonly transport: MailTransport;
  private readonly from: string;
  private readonly service: OutsideService;
  /** Queued mail is encrypted, because a mail may hold a link that gives access to an account. */
  private readonly jobs: JobQueue<string>;
  private readonly queueNames = [QUEUE];

  constructor(
    private readonly keyring: Keyring,
    private readonly records: JobRecords,
    settings: Settings,
    private readonly allJobs: Jobs,
    outside: OutsideServices,
  ) {
    const { hostname } = new URL(publicUrl(settings));
    this.from = settings.MAIL_FROM ?? `Smart Shelf <no-reply@${/^[\d.]+$|:/.test(hostname) ? 'localhost' : hostname}>`;
    this.transport = settings.SMTP_URL
      ? new SmtpTransport(settings.SMTP_URL)
      : new FolderTransport(join(settings.DATA_DIR, 'mail'));
    this.service = outside.define({ name: 'mail', timeoutMs: MAIL_TIMEOUT_MS });
    this.jobs = allJobs.define({
      name: QUEUE,
      retryLimit: RETRY_LIMIT,
      concurrency: 10,
      run: (sealed) => this.send(this.unseal(sealed)),
    });
  }

  /** A queue of its own for mail that is costly to write, and is written only when its turn comes, if at all. */
  define<Data>(
    name: string,
    write: (data: Data) => Promise<Mail | undefined>,
    options: Pick<JobDefinition<Data>, 'forgetsData'> = {},
  ): JobQueue<Data> {
    this.queueNames.push(name);
    const run = async (data: Data): Promise<void> => {
      const mail = await write(data);
      if (mail) await this.send(mail);
    };
    return this.allJobs.define({ name, retryLimit: RETRY_LIMIT, run, ...options });
  }

  queue(tx: Transaction, mail: Mail): Promise<void> {
    return this.jobs.add(tx, this.keyring.encrypt(PURPOSE, JSON.stringify(mail)));
  }

  /** Removes the waiting, sent and failed mail that goes to or names these addresses, and refusals that quote them. */
  async erase(tx: Transaction, addresses: string[]): Promise<void> {
    if (addresses.length === 0) return;
    await eraseJobs(tx, QUEUE, (sealed) => {
      const json = this.keyring.decrypt(PURPOSE, sealed as string);
      if (json === undefined) return false;
      const { to, text } = JSON.parse(json) as Mail;
      return namesAnyOf(`${to} ${text}`, addresses);
    });
    await eraseJobErrors(tx, addresses);
    // Deleting a file twice does no harm, and the addresses are no longer known after the commit.
    await this.transport.erase?.(addresses);
  }

  /** Throws when mail could not be sent right now. A server that takes a connection may still refuse the sender. */
  async check(): Promise<void> {
    for (const name of this.queueNames) {
      const fault = await this.records.setUpFault(name);
      if (fault) throw new Error(fault);
    }
    await this.transport.check();
  }

  private unseal(sealed: string): Mail {
    const text = this.keyring.decrypt(PURPOSE, sealed);
    if (!text) throw new Error('The mail was queued under another APP_SECRET.');
    return JSON.parse(text) as Mail;
  }

  private async send(mail: Mail): Promise<void> {
    try {
      await this.service.call('send', () => this.transport.send(this.from, mail));
    } catch (error) {
      const refusal = causesOf(error).find((cause) => cause instanceof MailRefusal);
      if (!refusal) throw error;
      throw new FinalFailure(refusal.message, { cause: refusal.cause, isSetUpFault: refusal.isOfSender });
    }
  }
}
