import type { Schemas } from '../types.js';

export interface GuardRoutes {
  home: string;
  signIn: string;
  /** Other pages that only make sense signed out. */
  guest: string[];
  /** Pages for anyone, such as those that mailed links lead to. */
  open: string[];
  gates: Record<Schemas['UserDto']['gates'][number], string>;
}

export const DEFAULT_ROUTES: GuardRoutes = {
  home: '/',
  signIn: '/sign-in',
  guest: ['/sign-up', '/forgot-password'],
  open: ['/verify-email', '/reset-password', '/accept-invitation'],
  gates: { password: '/change-password', profile: '/complete-profile', mfa: '/set-up-mfa' },
};

/** Only a path of this app: a browser reads `//host` and `/\host` as another site, and skips tabs and line breaks. */
function nextIn(search: string): string | undefined {
  try {
    const next = decodeURIComponent(/(?:^|&)next=([^&#]*)/.exec(search)?.[1] ?? '');
    return /^\/(?!\/)[^\\\s]*$/.test(next) ? next : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Where a visitor of this location belongs instead, if anywhere. Where they were going travels along as `next`.
 *
 * @param location a path with its query
 */
export function redirectFor(
  user: Schemas['UserDto'] | undefined,
  location: string,
  routes: GuardRoutes,
): string | undefined {
  const [, path = '', search = ''] = /^([^?#]*)\??([^#]*)/.exec(location) ?? [];
  if (routes.open.includes(path)) return undefined;
  const isGuestPage = path === routes.signIn || routes.guest.includes(path);
  const isDetour = isGuestPage || Object.values(routes.gates).includes(path);
  const destination = isDetour ? (nextIn(search) ?? routes.home) : location;
  const via = (page: string): string =>
    destination === routes.home ? page : `${page}?next=${encodeURIComponent(destination)}`;

  if (!user) return isGuestPage ? undefined : via(routes.signIn);
  const gate = user.gates[0] && routes.gates[user.gates[0]];
  if (gate) return path === gate ? undefined : via(gate);
  return isDetour ? destination : undefined;
}
