'use client';

import { Component, type ComponentType, type ErrorInfo, type ReactNode } from 'react';

declare const process: { env: { NODE_ENV?: string } };

export interface FallbackProps {
  /** The stack, in development only. */
  details?: string;
  requestId?: string;
  tryAgain: () => void;
  reload: () => void;
}

export interface ErrorBoundaryProps {
  children: ReactNode;
  /** Takes the place of the plain HTML one, which React Native cannot show. */
  fallback?: ComponentType<FallbackProps>;
  onError?: (error: unknown, info: ErrorInfo) => void;
  /** The boundary tries again when this changes, as on going to another page. */
  resetKey?: unknown;
}

/** Bundlers replace the expression. Where nothing does, it throws, and details stay hidden. */
function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV === 'development';
  } catch {
    return false;
  }
}

function PlainFallback({ details, requestId, tryAgain, reload }: FallbackProps): ReactNode {
  return (
    <div role="alert">
      <h2>Something went wrong</h2>
      {requestId && <p>Request id: {requestId}</p>}
      {details && <pre>{details}</pre>}
      <button type="button" onClick={tryAgain}>
        Try again
      </button>{' '}
      <button type="button" onClick={reload}>
        Reload
      </button>
    </div>
  );
}

export class ErrorBoundary extends Component<ErrorBoundaryProps, { failure?: { error: unknown } }> {
  override state: { failure?: { error: unknown } } = {};

  static getDerivedStateFromError(error: unknown): { failure: { error: unknown } } {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.props.onError?.(error, info);
  }

  override componentDidUpdate(before: ErrorBoundaryProps, stateBefore: typeof this.state): void {
    if (stateBefore.failure && before.resetKey !== this.props.resetKey) this.tryAgain();
  }

  private readonly tryAgain = (): void => this.setState({ failure: undefined });

  override render(): ReactNode {
    const { children, fallback: Fallback = PlainFallback } = this.props;
    if (!this.state.failure) return children;
    const { stack, requestId } = Object(this.state.failure.error) as { stack?: string; requestId?: string };
    const details = isDevelopment() ? (stack ?? String(this.state.failure.error)) : undefined;
    return (
      <Fallback details={details} requestId={requestId} tryAgain={this.tryAgain} reload={() => location.reload()} />
    );
  }
}
