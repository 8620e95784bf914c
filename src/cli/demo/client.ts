import type { FastifyInstance, InjectOptions } from 'fastify';
import { API_BASE } from '../../common/http/index.js';

export interface Created {
  id: string;
}

type Answer<Data> = { success: true; data: Data } | { success: false; error: { code: string; message: string } };

class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** For `catch`, where the story expects that refusal. */
export function expecting(...codes: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof Refusal && codes.includes(error.code))) throw error;
  };
}

/** Calls the API as one user, without a socket. */
export class Client {
  constructor(
    private readonly server: FastifyInstance,
    private readonly token?: string,
    readonly userId?: string,
  ) {}

  async signIn(email: string, password: string): Promise<Client> {
    const session = await this.post<{ accessToken: string; user: Created }>('/auth/sign-in', { email, password });
    return new Client(this.server, session.accessToken, session.user.id);
  }

  get<Data>(path: string): Promise<Data> {
    return this.call('GET', path);
  }

  post<Data = Created>(path: string, body: object = {}): Promise<Data> {
    return this.call('POST', path, body);
  }

  put(path: string, body: object): Promise<unknown> {
    return this.call('PUT', path, body);
  }

  patch(path: string, body: object): Promise<unknown> {
    return this.call('PATCH', path, body);
  }

  upload(path: string, name: string, content: Buffer | string, fields: Record<string, string> = {}): Promise<Created> {
    const form = new FormData();
    for (const [field, value] of Object.entries(fields)) form.set(field, value);
    form.set('file', new Blob([Buffer.from(content)]), name);
    return this.call('POST', path, form);
  }

  private async call<Data>(method: InjectOptions['method'], path: string, payload?: object): Promise<Data> {
    const headers = { 'user-agent': 'Smart Shelf demo', ...(this.token && { authorization: `Bearer ${this.token}` }) };
    const answer = (await this.server.inject({ method, url: API_BASE + path, headers, payload })).json<Answer<Data>>();
    if (!answer.success) throw new Refusal(answer.error.code, `${method} ${path}: ${answer.error.message}`);
    return answer.data;
  }
}
