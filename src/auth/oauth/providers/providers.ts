import { Injectable } from '@nestjs/common';
import { publicUrl, Settings } from '../../../common/config/index.js';
import { NotFoundError } from '../../../common/errors/index.js';
import { API_BASE } from '../../../common/http/index.js';
import { SetUpFaults } from '../../../common/observability/index.js';
import { OutsideServices } from '../../../common/resilience/index.js';
import { github } from './github.js';
import { google } from './google.js';
import { microsoft } from './microsoft.js';
import { oidc } from './oidc.js';
import { ProviderClient } from './provider-client.js';
import type { ProviderName } from './provider.js';

/** The providers that have a client id. */
@Injectable()
export class Providers {
  private readonly clients: ProviderClient[];

  constructor(settings: Settings, faults: SetUpFaults, services: OutsideServices) {
    const base = `${publicUrl(settings)}${API_BASE}/auth/oauth`;
    this.clients = [google(settings), github(settings), microsoft(settings), oidc(settings)]
      .filter((provider) => provider !== undefined)
      .map((provider) => new ProviderClient(provider, `${base}/${provider.name}/callback`, faults, services));
  }

  get names(): ProviderName[] {
    return this.clients.map((client) => client.name);
  }

  /** @throws NotFoundError */
  get(name: string): ProviderClient {
    const client = this.clients.find((candidate) => candidate.name === name);
    if (!client) throw new NotFoundError('The sign-in provider');
    return client;
  }
}
