import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A loopback server that records what it is sent. `answer` may be replaced, and may leave a request hanging. */
export class Receiver {
  requests = [];
  connections = 0;
  answer = (response) => response.end();

  async start() {
    this.server = createServer(async (request, response) => {
      this.requests.push({ path: request.url, headers: request.headers, body: await text(request) });
      this.answer(response, this.requests.length);
    }).on('connection', () => this.connections++);
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}/hook`;
    return this;
  }

  get payloads() {
    return this.requests.map(({ body }) => JSON.parse(body));
  }

  stop() {
    this.server.close().closeAllConnections();
  }
}
