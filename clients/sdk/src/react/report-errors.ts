import type { SmartShelf } from '../client.js';
import type { Schemas } from '../types.js';

const REPORTS_PER_MINUTE = 10;

type Kind = Schemas['ClientErrorDto']['kind'];
type Handler = (error: unknown, info?: { componentStack?: string | null }) => void;

/** React Native's stand-in for the `error` event. */
interface ErrorUtils {
  getGlobalHandler(): (error: unknown, isFatal?: boolean) => void;
  setGlobalHandler(handler: (error: unknown, isFatal?: boolean) => void): void;
}

export interface ErrorReporter {
  /** For `ErrorBoundary`'s `onError`. */
  onRenderError: Handler;
  /** For the option of `hydrateRoot` with that name, through which React tells of hydration errors. */
  onRecoverableError: Handler;
  stop: () => void;
}

/** The server refuses control characters and long texts, and a refused report helps nobody. */
function fit(text: unknown, max: number, unfit = /[^\P{Cc}\n]|\p{Cs}/gu): string | undefined {
  return typeof text === 'string' ? text.slice(0, max).replace(unfit, ' ').trim() || undefined : undefined;
}

function listen(report: (kind: Kind) => Handler): () => void {
  const native = (globalThis as { ErrorUtils?: ErrorUtils }).ErrorUtils;
  if (native) {
    const before = native.getGlobalHandler();
    native.setGlobalHandler((error, isFatal) => (report('error')(error), before(error, isFatal)));
    return () => native.setGlobalHandler(before);
  }
  if (typeof addEventListener !== 'function') return () => undefined;
  const stopping = new AbortController();
  addEventListener('error', (event) => report('error')(event.error ?? event.message), stopping);
  addEventListener('unhandledrejection', (event) => report('unhandledrejection')(event.reason), stopping);
  return () => stopping.abort();
}

/** Reports uncaught errors and rejected promises to the server from now on. A repeat within a minute is left out. */
export function reportErrors(client: SmartShelf): ErrorReporter {
  const recent = new Map<string, number>();
  const report =
    (kind: Kind): Handler =>
    (error, info) => {
      const { name, message: given, stack, requestId } = Object(error) as Record<string, unknown>;
      const message = fit(given ?? error, 2000) ?? 'An error without a message';
      for (const [earlier, sentAt] of recent) if (Date.now() - sentAt > 60_000) recent.delete(earlier);
      if (recent.has(message) || recent.size >= REPORTS_PER_MINUTE) return;
      recent.set(message, Date.now());
      const line = (text: unknown, max: number): string | undefined => fit(text, max, /[\p{Cc}\p{Cs}]/gu);
      // The query is left out: mailed links have their token there.
      const url = line((globalThis.location as Location | undefined)?.pathname, 2000);
      const body = {
        kind,
        message,
        url,
        name: line(name, 100),
        requestId: line(requestId, 128),
        stack: fit(stack, 16_000),
        componentStack: fit(info?.componentStack, 8000),
      };
      client.post('/client-errors', { body }).catch(() => undefined);
    };
  return { onRenderError: report('render'), onRecoverableError: report('hydration'), stop: listen(report) };
}
