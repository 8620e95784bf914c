import { Secret, TOTP } from 'otpauth';

const STEP_SECONDS = 30;

export function newTotp(account: string): { secret: string; uri: string } {
  const totp = new TOTP({ issuer: 'Smart Shelf', label: account, secret: new Secret({ size: 20 }) });
  return { secret: totp.secret.base32, uri: totp.toString() };
}

/** @returns the time step whose code this is, if that is the current one or a neighbour */
export function matchingStep(secret: string, code: string, timestamp: number = Date.now()): number | undefined {
  if (!/^\d{6}$/.test(code)) return undefined;
  const offset = TOTP.validate({ token: code, secret: Secret.fromBase32(secret), timestamp, window: 1 });
  return offset === null ? undefined : Math.floor(timestamp / 1000 / STEP_SECONDS) + offset;
}
