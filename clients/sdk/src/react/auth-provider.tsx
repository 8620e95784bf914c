'use client';

import { createContext, type ReactNode, useContext, useEffect, useMemo, useSyncExternalStore } from 'react';
import type { Auth, AuthState } from '../auth.js';
import type { SmartShelf } from '../client.js';
import type { Schemas } from '../types.js';

type Role = Schemas['UserDto']['role'];

const ROLES: Role[] = ['customer', 'employee', 'manager', 'admin'];
const ON_THE_SERVER: AuthState = { status: 'loading' };

export type AuthValue = AuthState &
  Pick<Auth, 'signIn' | 'verifyCode' | 'exchangeCode' | 'continueAsGuest' | 'signOut' | 'loadUser'> & {
    client: SmartShelf;
    /** Whether the user has this role or a higher one. */
    hasRole: (least: Role) => boolean;
  };

const AuthContext = createContext<AuthValue | undefined>(undefined);

export function AuthProvider({ client, children }: { client: SmartShelf; children: ReactNode }): ReactNode {
  const { auth } = client;
  const state = useSyncExternalStore(
    auth.subscribe,
    () => auth.state,
    () => ON_THE_SERVER,
  );
  useEffect(() => void auth.loadUser(), [auth]);
  const value = useMemo<AuthValue>(
    () => ({
      ...state,
      client,
      signIn: (body) => auth.signIn(body),
      verifyCode: (body) => auth.verifyCode(body),
      exchangeCode: (body) => auth.exchangeCode(body),
      continueAsGuest: (body) => auth.continueAsGuest(body),
      signOut: () => auth.signOut(),
      loadUser: () => auth.loadUser(),
      hasRole: (least) => state.user !== undefined && ROLES.indexOf(state.user.role) >= ROLES.indexOf(least),
    }),
    [auth, client, state],
  );
  return <AuthContext.Provider value={value}>{children}</AuthContext.Provider>;
}

export function useAuth(): AuthValue {
  const value = useContext(AuthContext);
  if (!value) throw new Error('useAuth needs an AuthProvider above it.');
  return value;
}
