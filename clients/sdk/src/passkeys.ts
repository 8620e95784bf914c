import { Auth } from './auth.js';
import type { SmartShelf } from './client.js';
import type { Schemas } from './types.js';

/**
 * Has the user's authenticator answer the server's options, and gives the credential in WebAuthn's JSON form.
 * `startRegistration` and `startAuthentication` of `@simplewebauthn/browser` fit as they are.
 */
type Prompt<Options> = (request: { optionsJSON: Options }) => Promise<object>;

export type CreatePasskey = Prompt<Schemas['PasskeyCreationOptionsDto']>;
export type GetPasskey = Prompt<Schemas['PasskeyRequestOptionsDto']>;

/** The body of a passkey call, less what the prompt supplies. */
type Fields<Name extends keyof Schemas> = Omit<Schemas[Name], 'credential'>;

type SignInResult = Schemas['SignInResultDto'];

/** Show the answer's `recoveryCodes`, if it has any, and then call `loadUser`. */
export async function enrolPasskey(
  client: SmartShelf,
  create: CreatePasskey,
  fields: Fields<'CreatePasskeyDto'> = {},
): Promise<Schemas['NewPasskeyDto']> {
  const credential = await create({ optionsJSON: await client.post('/auth/passkeys/options') });
  return client.post('/auth/passkeys', { body: { ...fields, credential: credential as Schemas['AttestationDto'] } });
}

/** The answer has `mfaRequired` if the authenticator did not verify its user. */
export async function signInWithPasskey(
  client: SmartShelf,
  get: GetPasskey,
  fields: Fields<'PasskeySignInDto'> = {},
): Promise<SignInResult> {
  const optionsJSON = await client.post('/auth/passkeys/challenges', { body: {} });
  return Auth.begin(client.auth, '/auth/passkeys/sign-in', { ...fields, credential: await get({ optionsJSON }) });
}

/** The second step, where the first answered with `passkey`. */
export async function verifyPasskey(
  client: SmartShelf,
  get: GetPasskey,
  fields: Fields<'PasskeyVerificationDto'>,
): Promise<SignInResult> {
  const optionsJSON = await client.post('/auth/passkeys/challenges', { body: { mfaToken: fields.mfaToken } });
  return Auth.begin(client.auth, '/auth/passkeys/verification', { ...fields, credential: await get({ optionsJSON }) });
}
