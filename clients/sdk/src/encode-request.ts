import type { AnyOptions } from './types.js';

/** A URL swallows `.` and `..`, escaped or not, so that the call would reach another route. */
function segmentOf(path: object, name: string): string {
  const value = String(Reflect.get(path, name) ?? '');
  if (/^\.{0,2}$/.test(value)) throw new TypeError(`The path parameter ${name} cannot be "${value}".`);
  return encodeURIComponent(value);
}

/** A list is joined with commas. What is undefined, null or an empty list is left out. */
export function urlOf(base: string, template: string, { path = {}, query = {} }: AnyOptions): string {
  const filled = template.replace(/\{(\w+)\}/g, (_match, name: string) => segmentOf(path, name));
  const pairs = Object.entries(query)
    .filter(([, value]) => value !== undefined && value !== null && !(Array.isArray(value) && value.length === 0))
    .map(([name, value]) => `${name}=${encodeURIComponent(String(value))}`);
  return `${base}/api/v1${filled}${pairs.length > 0 ? `?${pairs.join('&')}` : ''}`;
}

/** A body with a `file` goes as multipart, whose content type `fetch` sets itself. */
export function encodeBody(body: object | undefined): { body?: BodyInit; headers: Record<string, string> } {
  if (body === undefined) return { headers: {} };
  if (!('file' in body)) return { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const form = new FormData();
  for (const [name, value] of Object.entries(body)) {
    if (value !== undefined && value !== null) form.append(name, value as string | Blob);
  }
  return { body: form, headers: {} };
}
