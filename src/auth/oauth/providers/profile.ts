import { isEmail } from 'class-validator';
import { problemWithText } from '../../../common/validation/index.js';

/** What a provider says about the person who signed in. */
export interface Profile {
  subject: string;
  email: string | undefined;
  emailVerified: boolean;
  fullName: string | null;
}

function textOf(claim: unknown, max: number): string | undefined {
  const text = typeof claim === 'string' ? claim.trim() : '';
  return problemWithText(text, { max }) ? undefined : text;
}

function addressOf(claim: unknown): string | undefined {
  const text = textOf(claim, 254);
  // Lower-casing would turn a look-alike, such as the Kelvin sign, into a letter of someone else's address.
  return text && text === text.normalize() && isEmail(text, { blacklisted_chars: '"' })
    ? text.toLowerCase()
    : undefined;
}

export function domainOf({ email = '' }: Profile): string {
  return email.slice(email.lastIndexOf('@') + 1);
}

/** Keeps of a provider's claims what this server would also take from a user. */
export function profileOf(claims: { ids: unknown[]; email: unknown; verified: unknown; name: unknown }): Profile {
  const ids = claims.ids.map((id) => textOf(typeof id === 'number' ? String(id) : id, 255));
  if (ids.includes(undefined)) throw new Error('The provider did not say who signed in.');
  return {
    subject: ids.join(':'),
    email: addressOf(claims.email),
    emailVerified: claims.verified === true,
    fullName: textOf(claims.name, 255) ?? null,
  };
}
