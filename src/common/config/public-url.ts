import { isIPv6 } from 'node:net';
import type { Settings } from './settings.js';

function isLoopbackHost(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

/** Where browsers reach this server. */
export function publicUrl({ PUBLIC_URL, HOST, PORT }: Settings): string {
  if (PUBLIC_URL) return PUBLIC_URL;
  if (HOST === '0.0.0.0' || HOST === '::') return `http://localhost:${PORT}`;
  return `http://${isIPv6(HOST) ? `[${HOST}]` : HOST}:${PORT}`;
}

/** Whether only this machine can reach the server, and it is not production: the one place for play money. */
export function isLocalTrial(settings: Settings): boolean {
  const hosts = [settings.HOST, new URL(publicUrl(settings)).hostname];
  return settings.NODE_ENV !== 'production' && hosts.every(isLoopbackHost);
}
