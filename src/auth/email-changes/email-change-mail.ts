import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../common/database/index.js';
import { AuthMail } from '../mail/auth-mail.js';
import type { User } from '../users/user.entity.js';

export type AskedBy = 'user' | 'admin';

@Injectable()
export class EmailChangeMail {
  constructor(private readonly mail: AuthMail) {}

  /** An admin's link opens the page that needs no sign-in, since the user may have lost every way in. */
  sendLink(tx: Transaction, email: string, token: string, by: AskedBy): Promise<void> {
    return this.mail.send(tx, { email }, 'Confirm your new email address', [
      'Open this link within 24 hours to make this the address of your Smart Shelf account:',
      by === 'admin' ? this.mail.link('verify-email', { token, by }) : this.mail.link('confirm-email', { token }),
      'If you did not expect this mail, do not open it.',
    ]);
  }

  sendTaken(tx: Transaction, email: string): Promise<void> {
    return this.mail.send(tx, { email }, 'You already have an account', [
      'Someone asked to move an account to this address, which has an account already. Nothing was changed.',
    ]);
  }

  sendRequested(tx: Transaction, user: User, email: string, by: AskedBy): Promise<void> {
    return this.mail.send(tx, user, 'Your email address is about to change', [
      `${by === 'admin' ? 'An admin' : 'Someone who is signed in as you'} asked to change your address to ${email}.`,
      by === 'admin'
        ? 'If that is wrong, tell the shop.'
        : 'If it was not you, reset your password now, which cancels it.',
    ]);
  }

  sendChanged(tx: Transaction, user: User, email: string): Promise<void> {
    return this.mail.send(tx, user, 'Your email address was changed', [
      `Your account now has the address ${email}, and this one no longer signs in.`,
      'If that is wrong, tell the shop at once.',
    ]);
  }
}
