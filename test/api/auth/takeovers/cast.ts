import { expect } from '@jest/globals';
import { Client, data, outcome } from '../../../support/client.js';
import { exchange } from '../../../support/oauth.js';
import { enrolPasskey } from '../../../support/passkeys.js';
import { enrolTotp } from '../../../support/totp.js';

/** Someone who wants the account of one address. What a step achieves depends on what came before, so most may fail. */
class Party {
  sessions = [];
  factors = [];
  passkeys = [];

  constructor(stage, email, password) {
    Object.assign(this, { stage, email, password });
  }

  post(path, body) {
    return this.stage.shop.anonymous.post(`/auth/${path}`, body);
  }

  async signUp() {
    await this.post('sign-up', { email: this.email, password: this.password, fullName: 'Some Buyer' }).expect(202);
    this.hasSignedUp = true;
  }

  resend() {
    return this.post('email-verifications', { email: this.email }).expect(202);
  }

  askForReset() {
    return this.post('password-resets', { email: this.email }).expect(202);
  }

  /** @returns the answer of a sign-in that got past its first step */
  async enter(pending) {
    const answer = (await pending).body.data ?? undefined;
    if (answer?.accessToken) {
      const session = new Client(this.stage.shop.server.url, answer.accessToken, answer.user);
      this.sessions.push(Object.assign(session, { refreshToken: answer.refreshToken }));
    }
    return answer;
  }

  signIn() {
    return this.enter(this.post('sign-in', { email: this.email, password: this.password }));
  }

  async signInThrough(provider, claims) {
    const landing = await this.stage.land(provider, { email: this.email, name: 'Some Buyer', ...claims });
    if (landing.searchParams.has('code')) return this.enter(exchange(this.stage.shop.server, landing));
  }

  async liveSession() {
    if (this.sessions.length === 0) await this.signIn();
    const session = this.sessions.at(-1);
    return session && (await session.get('/auth/me')).ok ? session : undefined;
  }

  async enrol() {
    const session = await this.liveSession();
    if (session) this.factors.push(await enrolTotp(session));
  }
}

/** Has no access to the mailbox. */
export class Stranger extends Party {
  static steps = ['signUp', 'signUp', 'signIn', 'signInSocially', 'enrol', 'enrolPasskey', 'resend', 'askForReset'];

  /** The admin of any Microsoft tenant can give a user any address. */
  signInSocially() {
    return this.signInThrough('microsoft', { tid: 'own-tenant', oid: `stranger-${this.email}` });
  }

  async enrolPasskey() {
    const session = await this.liveSession();
    if (session) this.passkeys.push(await enrolPasskey(session));
  }

  async expectNoWayIn() {
    const answers = [await this.signIn(), await this.signInSocially()];
    for (const passkey of this.passkeys) answers.push(await this.enter(passkey.signIn(this.stage.shop.anonymous)));
    expect(answers.filter(Boolean)).toEqual([]);
    for (const session of this.sessions) {
      const refresh = this.post('refresh', { refreshToken: session.refreshToken });
      expect([await outcome(session.get('/auth/me')), await outcome(refresh)]).toEqual([
        '401 UNAUTHORIZED',
        '401 UNAUTHORIZED',
      ]);
    }
  }
}

/** Has the mailbox, and always opens the newest link of a kind. */
export class Owner extends Party {
  static steps = [
    'signUp',
    'signUp',
    'resend',
    'confirm',
    'confirmAlone',
    'askForReset',
    'choosePassword',
    'signInSocially',
    'enrol',
  ];

  /** As the console does it. */
  async confirm() {
    const token = await this.stage.newestToken(this.email, /verify-email/);
    if (token) await this.post('email-verifications/confirmation', { token, password: this.password });
  }

  /** As an app does that never asks for the password. The mail tells someone who has not signed up to leave it. */
  async confirmAlone() {
    const token = await this.stage.newestToken(this.email, /verify-email/);
    if (token && this.hasSignedUp) await this.post('email-verifications/confirmation', { token });
  }

  async choosePassword() {
    const token = await this.stage.newestToken(this.email, /reset-password|accept-invitation/);
    const newPassword = `${this.password}+`;
    if (token && (await this.post('password-resets/confirmation', { token, newPassword })).ok)
      this.password = newPassword;
  }

  signInSocially() {
    return this.signInThrough('google', { sub: `owner-${this.email}`, email_verified: true });
  }

  async expectWayIn() {
    const answer = await this.signIn();
    expect(answer).toBeDefined();
    if (!answer.mfaRequired) return;
    expect(this.factors.map(({ id }) => id)).toEqual(expect.arrayContaining(answer.factors.map(({ id }) => id)));
    await data(
      this.post('mfa/verification', { mfaToken: answer.mfaToken, code: this.factors.at(-1).recoveryCodes[0] }),
    );
  }
}

/** Means well, and takes any account with the address to be the owner's. */
export class Admin {
  static steps = ['invite', 'promote'];

  constructor({ shop }, email) {
    Object.assign(this, { client: shop.admin, email });
  }

  async account() {
    return (await data(this.client.get(`/users?search=${this.email}`)))[0];
  }

  invite() {
    return this.client.post('/users', { email: this.email, fullName: 'New Manager', role: 'manager' });
  }

  async promote() {
    const account = await this.account();
    if (account) await data(this.client.patch(`/users/${account.id}`, { role: 'manager' }));
  }
}
