import type { Schemas } from './types.js';

/**
 * Has the user's authenticator answer the server's options, and gives the credential in WebAuthn's JSON form.
 * `startRegistration` and `startAuthentication` of `@simplewebauthn/browser` fit as they are.
 */
type Prompt<Options> = (request: { optionsJSON: Options }) => Promise<object>;

export type CreatePasskey = Prompt<Schemas['PasskeyCreationOptionsDto']>;
export type GetPasskey = Prompt<Schemas['PasskeyRequestOptionsDto']>;

/** The body of a passkey call, less what the prompt supplies. */
export type PasskeyFields<Name extends keyof Schemas> = Omit<Schemas[Name], 'credential'>;
