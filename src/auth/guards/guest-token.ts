import jwt from 'jsonwebtoken';
import type { Keyring } from '../../common/config/index.js';
import { ACCESS_TOKEN_PURPOSE } from '../sessions/sessions.service.js';

export interface GuestClaims {
  /** The id of the guest's customer. */
  guest: string;
}

/** An access token that has no session behind it, and so cannot be refreshed. */
export function guestToken(keyring: Keyring, guest: string, lifetimeSeconds: number): string {
  return jwt.sign({ guest } satisfies GuestClaims, keyring.key(ACCESS_TOKEN_PURPOSE), { expiresIn: lifetimeSeconds });
}
