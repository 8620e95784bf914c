import { QueryClient } from '@tanstack/react-query';
import { SmartShelf, SmartShelfError } from 'smart-shelf-sdk';
import { type ErrorReporter, reportErrors } from 'smart-shelf-sdk/react';

const OUTAGE_POLL_MS = 5000;

export const api = new SmartShelf({
  baseUrl: location.origin,
  refreshCookie: true,
  resumePosts: true,
  clientVersion: 'console',
});

const reporter = reportErrors(api);

export const errorReporter: ErrorReporter = {
  ...reporter,
  onRenderError: (error, info) => {
    reporter.onRenderError(error, info);
    // Once the crashed view is gone, so is what it had read, or "Try again" would only render the same again.
    setTimeout(() => queryClient.removeQueries({ type: 'inactive' }));
  },
};

export function isOutage(error: unknown): boolean {
  return error instanceof SmartShelfError && error.retryable;
}

export function isNotFound(error: unknown): boolean {
  return error instanceof SmartShelfError && error.status === 404;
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
let readerId: string | undefined;
api.auth.subscribe(() => {
  const id = api.auth.state.user?.id;
  // Another tab may sign someone else in, whom the shared cookie then brings here.
  if (id === undefined) queryClient.clear();
  else if (readerId !== undefined && id !== readerId) void queryClient.resetQueries();
  readerId = id;
});
