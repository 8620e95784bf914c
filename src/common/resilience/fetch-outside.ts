import { traceHeaders } from '../observability/work-context.js';
import { CallFailure } from './call-failure.js';

interface OutsideRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: string | URLSearchParams;
  signal: AbortSignal;
}

/**
 * A request whose answer matters only by its status. It carries the trace, and takes credentials from the URL.
 *
 * @throws CallFailure unless the status is 2xx
 */
export async function fetchOutside(address: string, { headers, ...request }: OutsideRequest): Promise<void> {
  const url = new URL(address);
  const credentials = decodeURIComponent(`${url.username}:${url.password}`);
  const authorization: Record<string, string> = url.username
    ? { authorization: `Basic ${Buffer.from(credentials).toString('base64')}` }
    : {};
  url.username = url.password = '';
  const response = await fetch(url, { ...request, headers: { ...traceHeaders(), ...authorization, ...headers } });
  await response.body?.cancel();
  if (!response.ok) throw CallFailure.ofStatus(response.status, response.headers.get('retry-after'));
}
