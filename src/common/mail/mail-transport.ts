import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Transporter } from 'nodemailer';
import { v7 as uuidV7 } from 'uuid';
import { traceHeaders } from '../observability/index.js';
import { failureOf, type SmtpError } from './smtp-failure.js';

export const MAIL_TIMEOUT_MS = 15_000;

export interface Attachment {
  filename: string;
  contentType: string;
  /** In base64, so that a mail can be queued as JSON. */
  content: string;
}

/** Plain text only, so that nothing a user typed can become markup. */
export interface Mail {
  to: string;
  subject: string;
  text: string;
  attachments?: Attachment[];
}

/** Whether one of the addresses stands in the text as a whole word, and not as a part of another address. */
export function namesAnyOf(text: string, addresses: string[]): boolean {
  return text.split(/[.,]?(?:\s+|$)/).some((word) => addresses.includes(word));
}

export interface MailTransport {
  /** Deletes what it keeps of the mail that goes to or names one of these addresses. */
  erase?(addresses: string[]): Promise<void>;
  send(from: string, mail: Mail): Promise<void>;
  /** Throws when mail could not be sent right now. */
  check(): Promise<void>;
}

export class SmtpTransport implements MailTransport {
  private transporter?: Transporter;

  constructor(private readonly url: string) {}

  async send(from: string, { to, subject, text, attachments: files }: Mail): Promise<void> {
    const transporter = await this.connect();
    const attachments = files?.map((file) => ({ ...file, encoding: 'base64' }));
    await transporter
      .sendMail({ from, to: { name: '', address: to }, subject, text, attachments, headers: traceHeaders() })
      .catch((cause: SmtpError) => Promise.reject(failureOf(cause)));
  }

  async check(): Promise<void> {
    await (await this.connect()).verify();
  }

  private async connect(): Promise<Transporter> {
    const { createTransport } = await import('nodemailer');
    const timeouts = {
      connectionTimeout: MAIL_TIMEOUT_MS,
      greetingTimeout: MAIL_TIMEOUT_MS,
      socketTimeout: MAIL_TIMEOUT_MS,
    };
    return (this.transporter ??= createTransport({ url: this.url, ...timeouts }));
  }
}

const PLAIN_TEXT = 'text/plain; charset=utf-8';

/** Unlike nodemailer's composer, it leaves the text unencoded, and so readable in an editor. */
function bodyOf({ text, attachments = [] }: Mail): { headers: Record<string, string>; body: string } {
  if (attachments.length === 0) return { headers: { 'Content-Type': PLAIN_TEXT }, body: text };
  const boundary = uuidV7();
  const parts = [
    `Content-Type: ${PLAIN_TEXT}\nContent-Transfer-Encoding: 8bit\n\n${text}`,
    ...attachments.map(({ filename, contentType, content }) =>
      [
        `Content-Type: ${contentType}`,
        `Content-Disposition: attachment; filename="${filename.replace(/[^\w.-]+/g, '-')}"`,
        'Content-Transfer-Encoding: base64',
        '',
        ...(content.match(/.{1,76}/g) ?? []),
      ].join('\n'),
    ),
  ];
  return {
    headers: { 'MIME-Version': '1.0', 'Content-Type': `multipart/mixed; boundary="${boundary}"` },
    body: `${parts.map((part) => `--${boundary}\n${part}\n`).join('')}--${boundary}--`,
  };
}

/** Another erasure may have deleted the file since the folder was listed. */
function ifGone(error: NodeJS.ErrnoException): string {
  if (error.code === 'ENOENT') return '';
  throw error;
}

/** Writes each mail as a file that opens in a mail program, and whose links can be copied from an editor. */
export class FolderTransport implements MailTransport {
  constructor(private readonly folder: string) {}

  async send(from: string, mail: Mail): Promise<void> {
    const { headers: ofBody, body } = bodyOf(mail);
    const headers = { From: from, To: mail.to, Subject: mail.subject, Date: new Date().toUTCString(), ...ofBody };
    const head = Object.entries(headers).map(([name, value]) => `${name}: ${value.replace(/\s+/g, ' ')}\n`);
    await this.check();
    await writeFile(join(this.folder, `${uuidV7()}.eml`), `${head.join('')}\n${body}\n`, { mode: 0o600 });
  }

  async check(): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
  }

  async erase(addresses: string[]): Promise<void> {
    const names = existsSync(this.folder) ? await readdir(this.folder) : [];
    for (const name of names.filter((candidate) => candidate.endsWith('.eml'))) {
      const path = join(this.folder, name);
      const withoutSender = (await readFile(path, 'utf8').catch(ifGone)).replace(/^From: .*/, '');
      if (namesAnyOf(withoutSender, addresses)) await rm(path, { force: true });
    }
  }
}
