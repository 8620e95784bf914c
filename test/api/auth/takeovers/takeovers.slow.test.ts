import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { untilMailed, useMailServer } from '../../../support/mail-server.js';
import { ScriptedProviders } from '../../../support/oauth.js';
import { useShop } from '../../../support/shop.js';
import { Admin, Owner, Stranger } from './cast.js';

const SEED = Number(process.env.TAKEOVER_SEED ?? 1);
const PLAYS = Number(process.env.TAKEOVER_PLAYS ?? 20);
const STEPS = 8;
const CAST = { stranger: Stranger, owner: Owner, admin: Admin };

const stepOf = (role) => fc.constantFrom(...CAST[role].steps.map((name) => `${role} ${name}`));
const anyStep = fc.oneof(
  { arbitrary: stepOf('stranger'), weight: 4 },
  { arbitrary: stepOf('owner'), weight: 4 },
  { arbitrary: stepOf('admin'), weight: 1 },
);
/** The takeovers that are known come first, so that no seed leaves them out. */
const KNOWN = [
  ['stranger signUp', 'owner signUp', 'owner resend', 'owner confirmAlone'],
  ['owner signUp', 'stranger signUp', 'owner confirmAlone'],
  ['stranger signUp', 'stranger enrol', 'owner askForReset', 'owner choosePassword'],
  ['stranger signUp', 'stranger signIn', 'admin promote', 'owner signUp', 'owner resend', 'owner confirmAlone'],
  ['stranger signInSocially', 'stranger enrol', 'owner signUp', 'owner resend', 'owner confirmAlone'],
  ['stranger signUp', 'stranger enrolPasskey', 'admin invite', 'owner choosePassword'],
];

/** What the plays share: a shop, its mail and the providers. */
function useStage(hasMailServer) {
  const providers = new ScriptedProviders();
  const mailbox = useMailServer();
  const shop = useShop(async () => ({
    ...(await providers.start()),
    ...(hasMailServer && { SMTP_URL: mailbox.url }),
    LOCKOUT_FAILURES: '1000',
  }));
  afterAll(() => providers.close());

  function textsTo(email) {
    if (hasMailServer) return mailbox.mails.filter(({ to }) => to === email).map(({ text }) => text);
    const folder = join(shop.settings.DATA_DIR, 'mail');
    if (!existsSync(folder)) return [];
    const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
    return texts.filter((text) => text.includes(`To: ${email}\n`));
  }
  let turn = Promise.resolve();
  return {
    shop,
    /** The providers play one person at a time. */
    land: (provider, person) => (turn = turn.then(() => providers.land(shop.server, provider, person))),
    newestToken: (email, page) => /token=([\w-]+)/.exec(textsTo(email).findLast((text) => page.test(text)) ?? '')?.[1],
  };
}

class Play {
  constructor(stage, steps, number) {
    const email = `play-${number}-owner@gmail.com`;
    this.steps = steps;
    this.stranger = new Stranger(stage, email, 'Granite-Orchard-58-Plume');
    this.owner = new Owner(stage, email, 'Copper-Meadow-47-Thistle');
    this.admin = new Admin(stage, email);
  }

  /** The stranger may use the account only until its address is proved, and only as a customer. */
  async take(step) {
    const [role, name] = step.split(' ');
    await this[role][name]();
    const account = await this.admin.account();
    const isOwners = account !== undefined && (account.emailVerified || account.role !== 'customer');
    if (isOwners && !this.isOwners) await this.stranger.expectNoWayIn();
    this.isOwners = isOwners;
  }
}

describe.each([
  ['with', true],
  ['without', false],
])('%s a mail server', (_with, hasMailServer) => {
  const stage = useStage(hasMailServer);

  test(`in any order of steps, the owner gets in and the stranger is then out (seed ${SEED})`, async () => {
    const random = await fc.sample(fc.array(anyStep, { minLength: STEPS, maxLength: STEPS }), {
      seed: SEED,
      numRuns: PLAYS,
    });
    const plays = [...KNOWN, ...random].map((steps, number) => new Play(stage, steps, number));
    /** All plays move together, so that they wait for their mail together. */
    async function inEach(act) {
      const named = (play) => (cause) => Promise.reject(new Error(`In: ${play.steps.join(', ')}`, { cause }));
      await Promise.all(plays.map((play) => Promise.resolve(act(play)).catch(named(play))));
      await untilMailed(stage.shop);
    }

    for (let index = 0; index < STEPS; index++)
      await inEach((play) => play.steps[index] && play.take(play.steps[index]));
    await inEach(async ({ admin, owner }) => {
      if (!(await admin.account())) await owner.signUp();
      await owner.askForReset();
    });
    await inEach(async (play) => {
      // Judged before the reset too, since a reset would hide a password that had survived.
      if (play.isOwners) await play.stranger.expectNoWayIn();
      await play.take('owner choosePassword');
      await play.owner.expectWayIn();
      expect(play.isOwners).toBe(true);
    });
  }, 600_000);
});
