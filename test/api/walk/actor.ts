import { ADMIN } from '../../support/shop.js';
import { encode, send } from './wire.js';

const REFUSALS = [401, 403, 423];

/** A throwaway user, who is replaced when an operation has signed it out, locked it or taken its role. */
export class Actor {
  constructor(shop, role) {
    Object.assign(this, { shop, role });
  }

  async renew() {
    this.client = await this.shop.user(this.role).catch(async () => {
      this.shop.admin = await this.shop.signIn(ADMIN);
      return this.shop.user(this.role);
    });
    return this;
  }

  async call(operation, call) {
    const request = encode(operation, call);
    const answer = await this.send(request);
    if (!REFUSALS.includes(answer.status) || operation['x-role'] === 'public' || (await this.hasAccess()))
      return answer;
    await this.renew();
    return this.send(request);
  }

  send(request) {
    const headers = { ...request.headers, authorization: `Bearer ${this.client.token}` };
    return send(this.shop.server.url, { ...request, headers });
  }

  async hasAccess() {
    const [profile, catalogue] = await Promise.all(
      ['/api/v1/auth/me', '/api/v1/products?limit=1'].map((path) => this.send({ path })),
    );
    return profile.body.data?.role === this.role && catalogue.status === 200;
  }
}
