'use client';

import { type ReactNode, useEffect } from 'react';
import { useAuth } from './auth-provider.js';
import { DEFAULT_ROUTES, type GuardRoutes, redirectFor } from './redirects.js';

export interface RouteGuardProps {
  /** The current path with its query. */
  location: string;
  /** Your router's way to go somewhere, replacing the current entry of the history. */
  navigate: (to: string) => void;
  routes?: Partial<GuardRoutes>;
  /** Shown until it is known who is signed in. `useAuth` tells it when the server is unreachable. */
  fallback?: ReactNode;
  children: ReactNode;
}

/** Sends users to sign in, or to put right what the server demands, and then back. It works with any router. */
export function RouteGuard({ location, navigate, routes, fallback = null, children }: RouteGuardProps): ReactNode {
  const { status, user } = useAuth();
  const isKnown = status === 'signed-in' || status === 'signed-out';
  const target = isKnown ? redirectFor(user, location, { ...DEFAULT_ROUTES, ...routes }) : undefined;
  useEffect(() => {
    if (target) navigate(target);
  }, [navigate, target]);
  return isKnown && !target ? children : fallback;
}
