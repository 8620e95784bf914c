import { InvalidCredentialsError } from '../auth.errors.js';

const NOT_ACCEPTED = 'This passkey does not sign in here. It may have been removed.';

/** Whoever holds a passkey is not told whether its account exists or is disabled. */
const MESSAGES = {
  unknown_passkey: NOT_ACCEPTED,
  account_disabled: NOT_ACCEPTED,
  another_account: NOT_ACCEPTED,
  same_passkey: 'This passkey was the first step. Use another one, or a code.',
  password_was_reset: 'The password was reset. Sign in with the new one once, and this passkey works alone again.',
  bad_challenge: 'The challenge has expired, has been used or was for something else. Try again.',
  wrong_origin: 'The passkey was used on a site that this server does not know.',
  bad_response: "The authenticator's answer could not be verified.",
  sign_count: 'The passkey has not counted on from its last use, so it may be a copy.',
};

/** To the client it is like any other InvalidCredentialsError. The reason is for the security log. */
export class PasskeyRefusal extends InvalidCredentialsError {
  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]);
  }
}
