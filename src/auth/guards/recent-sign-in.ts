import { ReauthenticationRequiredError } from '../auth.errors.js';
import type { Principal } from './callers.js';

const RECENT_MS = 10 * 60_000;

/** @throws ReauthenticationRequiredError */
export function checkRecentSignIn({ signedInAt }: Principal): void {
  if (!signedInAt || Date.now() - signedInAt.getTime() > RECENT_MS) throw new ReauthenticationRequiredError();
}
