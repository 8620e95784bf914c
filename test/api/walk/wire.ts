import { Agent, request as httpRequest } from 'node:http';
import { checkAgainstContract } from '../../support/contract.js';

const agent = new Agent({ keepAlive: true, timeout: 20_000 });

/** Sends exactly what it is given, and follows no redirect. It is several times as fast as supertest. */
export function send(origin, { method = 'get', path, headers = {}, payload }) {
  const length = payload === undefined ? {} : { 'content-length': Buffer.byteLength(payload) };
  return new Promise((resolve, reject) => {
    const pending = httpRequest(origin, { agent, method, path, headers: { ...headers, ...length } }, (response) => {
      const type = response.headers['content-type']?.split(';')[0];
      let text = '';
      const finish = () =>
        resolve({
          requestPath: path,
          status: response.statusCode,
          type,
          text,
          body: type === 'application/json' ? JSON.parse(text) : undefined,
        });
      response.setEncoding('utf8').on('error', reject).on('end', finish);
      response.on('data', (chunk) => (text += chunk));
    });
    pending.on('timeout', () => pending.destroy(new Error(`${method} ${path.slice(0, 200)} got no answer`)));
    pending.on('error', reject).end(payload);
  });
}

/** JSON text that goes into a request as it is, for what JSON.stringify cannot write. */
export class Raw {
  constructor(text) {
    this.text = text;
  }
}

export function toJson(value) {
  if (value instanceof Raw) return value.text;
  if (Array.isArray(value)) return `[${value.map(toJson)}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{${given(value).map(([name, child]) => `${JSON.stringify(name)}:${toJson(child)}`)}}`;
}

const given = (object) => Object.entries(object).filter(([, value]) => value !== undefined);
const toText = (value) => (typeof value === 'string' ? value : toJson(value));

/** encodeURIComponent refuses a lone surrogate, so its three bytes are spelt out. */
const toUrlPart = (value) =>
  toText(value)
    .split(/\p{Cs}/u)
    .map(encodeURIComponent)
    .join('%ED%A0%80');

function toQuery(query) {
  const pairs = given(query).flatMap(([name, value]) =>
    (Array.isArray(value) ? value : [value]).map((item = '') => `${toUrlPart(name)}=${toUrlPart(item)}`),
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

function toMultipart(fields) {
  const parts = given(fields).flatMap(([name, value]) => [
    `--part\r\nContent-Disposition: form-data; name="${name}"`,
    value?.bytes ? `; filename="${value.name}"\r\nContent-Type: ${value.type}\r\n\r\n` : '\r\n\r\n',
    value?.bytes ?? toText(value),
    '\r\n',
  ]);
  return Buffer.concat([...parts, '--part--\r\n'].map((part) => Buffer.from(part)));
}

export const isUpload = (operation) => Boolean(operation.requestBody?.content['multipart/form-data']);

/** A call is `{ params, query, body, headers }`. A `payload` takes the place of the encoded body. */
export function encode(operation, { params, query, body, headers, payload }) {
  const path = operation.path.replace(/\{(\w+)\}/g, (_match, name) => toUrlPart(params[name])) + toQuery(query);
  if (body === undefined && payload === undefined) return { method: operation.method, path, headers };
  const [type, write] = isUpload(operation)
    ? ['multipart/form-data; boundary=part', toMultipart]
    : ['application/json', toJson];
  return {
    method: operation.method,
    path,
    headers: { 'content-type': type, ...headers },
    payload: payload ?? write(body),
  };
}

/** What makes an answer a server fault, or one that the document does not describe. */
export function faultIn(operation, answer) {
  const { status, type, text, body } = answer;
  const documented = operation.responses[status];
  // A value that the driver cannot send is reported as an outage.
  if (status === 500 || (status === 503 && /database/i.test(body?.error?.message))) return `answered ${text}`;
  if (!documented) return `answered an undocumented ${status}: ${text.slice(0, 300)}`;
  if (type !== 'application/json') {
    const isDescribed = documented.content ? type in documented.content : !documented.$ref;
    return isDescribed ? undefined : `answered ${status} as ${type}`;
  }
  try {
    checkAgainstContract(operation.method, operation.path, answer);
  } catch (error) {
    return error.message;
  }
}

export const nameOf = ({ method, path }) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`;
