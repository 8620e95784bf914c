import { QueryClient } from '@tanstack/react-query';
import { SmartShelf, SmartShelfError } from 'smart-shelf-sdk';
import { reportErrors } from 'smart-shelf-sdk/react';

const OUTAGE_POLL_MS = 5000;

export const api = new SmartShelf({ baseUrl: location.origin, refreshCookie: true, clientVersion: 'console' });

export const errorReporter = reportErrors(api);

export function isOutage(error: unknown): boolean {
  return error instanceof SmartShelfError && error.retryable;
}

/** The SDK retries by itself. Beyond that, a view that met an outage keeps asking, and so recovers untouched. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      retry: false,
      networkMode: 'always',
      refetchInterval: (query) => isOutage(query.state.error) && OUTAGE_POLL_MS,
    },
    mutations: { networkMode: 'always' },
  },
});

// What one user has read is never shown to the next.
api.auth.subscribe(() => {
  if (api.auth.state.status === 'signed-out') queryClient.clear();
});
