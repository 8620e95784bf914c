import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { useStore } from '../kit';
import { useFlag } from './use-flag';

/** Leads to the user's usual page, or an admin whose shop has no name to its first run. */
export function Home({ usual }: { usual: string }): ReactNode {
  const isAdmin = useAuth().hasRole('admin');
  const { name } = useStore();
  const [isSkipped] = useFlag('first-run-skipped');
  return <Navigate to={isAdmin && name === null && !isSkipped ? '/shop/welcome' : usual} replace />;
}
