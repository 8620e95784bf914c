import { startAuthentication, startRegistration } from '@simplewebauthn/browser';
import type { CreatePasskey, GetPasskey } from 'smart-shelf-sdk';

/** A browser's own messages quote the specification. */
const PLAIN_WORDS: Record<string, string> = {
  NotAllowedError: 'No passkey was used. The request was cancelled, or took too long.',
  InvalidStateError: 'This device already has a passkey for your account.',
};

function explain(cause: unknown): never {
  const message = cause instanceof Error && PLAIN_WORDS[cause.name];
  throw message ? new Error(message, { cause }) : cause;
}

export const createPasskey: CreatePasskey = (request) => startRegistration(request).catch(explain);

export const getPasskey: GetPasskey = (request) => startAuthentication(request).catch(explain);
