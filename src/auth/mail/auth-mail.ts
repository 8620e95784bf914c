import { Injectable } from '@nestjs/common';
import { publicUrl, Settings } from '../../common/config/index.js';
import type { Transaction } from '../../common/database/index.js';
import { Mailer } from '../../common/mail/index.js';
import type { Client } from '../../common/observability/index.js';
import { Identity } from '../oauth/identity.entity.js';
import type { TokenData } from '../tokens/one-time-token.entity.js';
import { OneTimeTokens } from '../tokens/one-time-tokens.js';
import type { User } from '../users/user.entity.js';

const HOUR_SECONDS = 3600;

/** The mails of sign-in. None repeats a name, which a stranger could have chosen at sign-up. */
@Injectable()
export class AuthMail {
  /** Without a mail server nobody could open a link. */
  readonly requiresVerification: boolean;
  private readonly pagesUrl: string;

  constructor(
    private readonly mailer: Mailer,
    private readonly tokens: OneTimeTokens,
    settings: Settings,
  ) {
    this.requiresVerification = Boolean(settings.SMTP_URL);
    this.pagesUrl = settings.APP_URL ?? publicUrl(settings);
  }

  /** @param signUp what a repeated sign-up gave, which takes the first one's place if its password comes with the link */
  async sendVerification(tx: Transaction, user: User, signUp?: TokenData): Promise<void> {
    const token = await this.tokens.issue(tx, 'verification', user.id, 24 * HOUR_SECONDS, signUp);
    const identity = signUp ? null : await tx.manager.findOneBy(Identity, { userId: user.id });
    await this.send(tx, user, 'Verify your email address', [
      'Open this link within 24 hours to finish signing up:',
      this.link('verify-email', { token, ...(identity && { provider: identity.provider }) }),
      'If you did not sign up, do not open it.',
    ]);
  }

  async sendPasswordChoice(tx: Transaction, user: User): Promise<void> {
    const token = await this.tokens.issue(tx, 'reset', user.id, 24 * HOUR_SECONDS);
    await this.send(tx, user, 'Choose your password', [
      'Your address is verified, but the account has no password. One that someone else may have chosen is not kept.',
      'Open this link within 24 hours to choose one:',
      this.link('reset-password', { token }),
    ]);
  }

  async sendReset(tx: Transaction, user: User): Promise<void> {
    await this.tokens.revoke(tx, user.id, 'reset');
    const token = await this.tokens.issue(tx, 'reset', user.id, HOUR_SECONDS);
    await this.send(tx, user, 'Reset your password', [
      'Open this link within an hour to choose a new password:',
      this.link('reset-password', { token }),
      'If you did not ask for it, ignore this mail. Your password stays as it is.',
    ]);
  }

  async sendInvitation(tx: Transaction, user: User): Promise<void> {
    const token = await this.tokens.issue(tx, 'reset', user.id, 7 * 24 * HOUR_SECONDS);
    await this.send(tx, user, 'You are invited to Smart Shelf', [
      `An account with the ${user.role} role is waiting for you. Open this link within 7 days to choose its password:`,
      this.link('accept-invitation', { token }),
    ]);
  }

  sendAlreadyRegistered(tx: Transaction, user: User): Promise<void> {
    return this.send(tx, user, 'You already have an account', [
      'Someone tried to sign up with this address, which has an account already. Nothing was changed.',
      `If it was you, sign in or reset your password at ${this.pagesUrl}/sign-in`,
    ]);
  }

  sendPasswordChanged(tx: Transaction, user: User): Promise<void> {
    return this.send(tx, user, 'Your password was changed', [
      `If it was not you, reset it now at ${this.pagesUrl}/forgot-password`,
    ]);
  }

  sendPasskeyAdded(tx: Transaction, user: User): Promise<void> {
    return this.send(tx, user, 'A passkey was added to your account', [
      `If it was not you, reset your password now at ${this.pagesUrl}/forgot-password and ask the shop to remove the passkey.`,
    ]);
  }

  sendNewDevice(tx: Transaction, user: User, { ip, userAgent }: Client): Promise<void> {
    return this.send(tx, user, 'Sign-in from a new device', [
      'Your account was signed in to from a new device.',
      `Time: ${new Date().toUTCString()}\nIP address: ${ip ?? 'unknown'}\nSoftware: ${userAgent ?? 'unknown'}`,
      `If it was not you, reset your password now at ${this.pagesUrl}/forgot-password`,
    ]);
  }

  /** The address of one of the app's pages. */
  link(page: string, query: Record<string, string>): string {
    return `${this.pagesUrl}/${page}?${new URLSearchParams(query).toString()}`;
  }

  send(tx: Transaction, { email }: Pick<User, 'email'>, subject: string, paragraphs: string[]): Promise<void> {
    return this.mailer.queue(tx, { to: email, subject, text: paragraphs.join('\n\n') });
  }
}
