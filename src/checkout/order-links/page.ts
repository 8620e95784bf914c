import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';

export const HTML_TYPE = 'text/html';

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
  body { max-width: 38rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
  h1 { margin: 0 } h2 { margin: 2rem 0 0.5rem; font-size: 1.125rem }
  table { width: 100%; margin-top: 1.5rem; border-collapse: collapse }
  th, td { padding: 0.375rem 0; text-align: left; vertical-align: top; font-weight: inherit }
  td { padding-left: 1rem; text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
  tbody tr { border-block: 1px solid #8885 }
  .total { font-weight: bold }
  small { display: block }
  footer { margin-top: 2.5rem }`;

export const PAGE_HEADERS = {
  'content-type': `${HTML_TYPE}; charset=utf-8`,
  'content-security-policy': `default-src 'none'; style-src 'sha256-${hash('sha256', STYLE, 'base64')}'; frame-ancestors 'none'`,
  'x-robots-tag': 'noindex',
};

export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | null | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  const text = content === false ? '' : String(content ?? '');
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Whatever is put into the template stays text, unless it came from this function itself. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...contents.map(render)));
}

export function page(title: string, body: Markup): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${new Markup(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>${body}</main>
      </body>
    </html>`.text;
}

/** Only a browser that follows a link asks for HTML by name. */
export function wantsPage({ headers }: FastifyRequest): boolean {
  return headers.accept?.includes(HTML_TYPE) ?? false;
}
