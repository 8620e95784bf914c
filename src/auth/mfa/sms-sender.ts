import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Settings } from '../../common/config/index.js';
import { ValidationError } from '../../common/errors/index.js';
import { SetUpFaults } from '../../common/observability/index.js';
import {
  answerIn,
  CallFailure,
  failureKindOf,
  fetchOutside,
  isSetUpRefused,
  type OutsideService,
  OutsideServices,
} from '../../common/resilience/index.js';

const TIMEOUT_MS = 10_000;
/** Twilio's codes for a TWILIO_FROM that is no number, cannot send SMS, or is not the account's. */
const WRONG_SENDER_CODES = ['21212', '21606', '21659'];

/** Twilio's refusals of a number, which it will give again however often it is asked. */
const REFUSED_NUMBERS = new Map([
  ['21211', 'it is not a valid number'],
  ['21408', "the shop's SMS service is not enabled for its region"],
  ['21610', 'it has unsubscribed'],
  ['21614', 'it is not a mobile number'],
]);

/** Anyone can name a number in a region that is not enabled (21408), so that is the refusal of one message. */
function isSetUpFault(error: unknown): boolean {
  return (
    failureKindOf(error) === 'broken' ||
    isSetUpRefused(error) ||
    WRONG_SENDER_CODES.includes(answerIn(error)?.code ?? '')
  );
}

/** Twilio's Messages API. */
@Injectable()
export class SmsSender {
  readonly isConfigured: boolean;
  private readonly service: OutsideService;

  constructor(
    private readonly settings: Settings,
    private readonly faults: SetUpFaults,
    private readonly logger: PinoLogger,
    outside: OutsideServices,
  ) {
    this.isConfigured = Boolean(settings.TWILIO_ACCOUNT_SID);
    this.service = outside.define({ name: 'sms', timeoutMs: TIMEOUT_MS });
  }

  /** @throws ValidationError, ExternalServiceError */
  async send(to: string, text: string): Promise<void> {
    const {
      TWILIO_API_URL: base,
      TWILIO_ACCOUNT_SID: account,
      TWILIO_AUTH_TOKEN: token,
      TWILIO_FROM: from = '',
    } = this.settings;
    const sending = this.service.call('send', async (signal) => {
      if (!account) throw new CallFailure('broken', 'TWILIO_ACCOUNT_SID is no longer set.');
      await fetchOutside(`${base}/2010-04-01/Accounts/${account}/Messages.json`, {
        method: 'POST',
        headers: { authorization: `Basic ${Buffer.from(`${account}:${token}`).toString('base64')}` },
        body: new URLSearchParams({ To: to, From: from, Body: text }),
        signal,
      });
    });
    try {
      await this.faults.watch('sms', sending, isSetUpFault);
    } catch (cause) {
      const reason = REFUSED_NUMBERS.get(answerIn(cause)?.code ?? '');
      if (!reason) throw cause;
      this.logger.warn({ error: cause }, 'Twilio refused a number');
      throw new ValidationError({ field: 'phone', message: `No SMS can be sent to this number, because ${reason}` });
    }
  }
}
