import { TOTP } from 'otpauth';
import { data } from './client.js';

export const codeOf = (secret, steps = 0) => new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 });

/** Enrols an authenticator with the current code, which leaves the next one for a sign-in. */
export async function enrolTotp(client) {
  const factor = await data(client.post('/auth/mfa/factors', { type: 'totp' }));
  const { recoveryCodes } = await data(
    client.post(`/auth/mfa/factors/${factor.id}/verification`, { code: codeOf(factor.secret) }),
  );
  return { ...factor, recoveryCodes, nextCode: codeOf(factor.secret, 1) };
}
