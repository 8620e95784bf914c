import { once } from 'node:events';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { eventually } from './wait.js';

/** A loopback SMTP server. Call it before `useShop`, so that its `url` is known by then. */
export function useMailServer() {
  const mails = [];
  function refusalAt(command) {
    const { at, status, text } = mailbox.refusal ?? {};
    return at === command ? Object.assign(new Error(text), { responseCode: status }) : undefined;
  }
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onMailFrom: (_address, _session, done) => done(refusalAt('MAIL FROM')),
    onRcptTo: (_address, _session, done) => done(refusalAt('RCPT TO')),
    onData(stream, { envelope }, done) {
      simpleParser(stream).then(
        ({ subject, text, headers, attachments }) =>
          done(
            refusalAt('DATA') ??
              void mails.push({ to: envelope.rcptTo[0].address, subject, text, headers, attachments }),
          ),
        done,
      );
    },
  }).on('error', () => undefined);
  const mailbox = {
    mails,
    /** Set it to `{ at, status, text }`, and the server answers so to the command `at`. */
    refusal: undefined,
    /** Waits for the oldest such mail that has not been taken yet. */
    take: (to, subject) =>
      eventually(() => {
        const mail = mails.find(
          (candidate) => !candidate.taken && candidate.to === to && subject.test(candidate.subject),
        );
        expect(mail).toBeDefined();
        return Object.assign(mail, { taken: true, token: /token=([\w-]+)/.exec(mail.text)?.[1] });
      }),
  };
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    mailbox.url = `smtp://127.0.0.1:${server.server.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return mailbox;
}

/** Waits until the shop has sent all that it is going to, so that a test can also see what was not sent. */
export function untilMailed(shop) {
  return eventually(async () =>
    expect(await shop.sql("SELECT name FROM pgboss.job WHERE name LIKE 'send-%' AND state < 'completed'")).toEqual([]),
  );
}
