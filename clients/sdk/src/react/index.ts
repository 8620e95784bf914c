export { deviceFingerprint } from '../fingerprint.js';
export { AuthProvider, type AuthValue, useAuth } from './auth-provider.js';
export { ErrorBoundary, type ErrorBoundaryProps, type FallbackProps } from './error-boundary.js';
export { type ErrorReporter, reportErrors } from './report-errors.js';
export { DEFAULT_ROUTES, type GuardRoutes, redirectFor } from './redirects.js';
export { RouteGuard, type RouteGuardProps } from './route-guard.js';
