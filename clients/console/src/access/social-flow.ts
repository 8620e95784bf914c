import type { Schemas } from 'smart-shelf-sdk';
import { api } from '../kit';

export type Provider = Schemas['SignInOptionsDto']['oauth'][number];

export interface SocialFlow {
  provider: Provider;
  codeVerifier?: string;
  /** Where the visitor was going. */
  next?: string;
  /** From the mailed link, for an account that this provider made. */
  verificationToken?: string;
}

const KEY = 'smart-shelf.social-flow';

function base64url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** A page on plain HTTP has no `crypto.subtle`. */
async function pkcePair(): Promise<{ codeVerifier?: string; challenge?: string }> {
  if (!isSecureContext) return {};
  const codeVerifier = base64url(crypto.getRandomValues(new Uint8Array(32)));
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(codeVerifier));
  return { codeVerifier, challenge: base64url(new Uint8Array(digest)) };
}

export async function beginSocialFlow(flow: Omit<SocialFlow, 'codeVerifier'>): Promise<void> {
  const { codeVerifier, challenge } = await pkcePair();
  sessionStorage.setItem(KEY, JSON.stringify({ ...flow, codeVerifier } satisfies SocialFlow));
  const query = { next: '/sign-in', code_challenge: challenge };
  location.assign(api.url('/auth/oauth/{provider}', { path: { provider: flow.provider }, query }));
}

/** The flow that this tab began, given once. A code without one may be a stranger's, and must not be exchanged. */
export function takeSocialFlow(): SocialFlow | undefined {
  try {
    const flow = JSON.parse(sessionStorage.getItem(KEY) ?? 'null') as SocialFlow | null;
    sessionStorage.removeItem(KEY);
    return flow ?? undefined;
  } catch {
    return undefined;
  }
}
