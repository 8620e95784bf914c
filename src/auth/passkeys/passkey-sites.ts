import { isIP } from 'node:net';
import { Injectable } from '@nestjs/common';
import { publicUrl, Settings } from '../../common/config/index.js';
import { BusinessError } from '../../common/errors/index.js';

/** Browsers refuse an IP address as a passkey's domain. The same server answers at `localhost`, which they accept. */
function byName(address: string): URL {
  const url = new URL(address);
  if (url.hostname === '127.0.0.1' || url.hostname === '[::1]') url.hostname = 'localhost';
  return url;
}

function isWithin(hostname: string, domain: string): boolean {
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

function allowsPasskeys({ protocol, hostname }: URL): boolean {
  if (isIP(hostname) || hostname.startsWith('[')) return false;
  return protocol === 'https:' || (protocol === 'http:' && isWithin(hostname, 'localhost'));
}

/** The origins at which passkeys are used, each with the domain that its passkeys belong to. */
@Injectable()
export class PasskeySites {
  private readonly domains = new Map<string, string>();
  /** For a native app, whose requests name no origin. */
  private readonly appDomain: string | undefined;

  constructor(settings: Settings) {
    const { APP_URL, CORS_ORIGINS, PASSKEY_DOMAIN: shared, PASSKEY_APP_ORIGINS } = settings;
    const addresses = [APP_URL ?? '', publicUrl(settings), ...CORS_ORIGINS].filter((address) => URL.canParse(address));
    for (const { origin, hostname } of addresses.map(byName).filter(allowsPasskeys))
      this.domains.set(origin, shared && isWithin(hostname, shared) ? shared : hostname);
    this.appDomain = shared ?? [...this.domains.values()][0];
    if (this.appDomain) for (const origin of PASSKEY_APP_ORIGINS) this.domains.set(origin, this.appDomain);
  }

  /** @param origin the request's `Origin` header */
  findDomain(origin: string | undefined): string | undefined {
    return origin === undefined ? this.appDomain : this.domains.get(origin);
  }

  /** @throws BusinessError */
  domainFor(origin: string | undefined): string {
    const domain = this.findDomain(origin);
    if (domain) return domain;
    throw new BusinessError(
      'Passkeys work only at localhost or an HTTPS host name, which must be that of PUBLIC_URL, APP_URL or one of CORS_ORIGINS.',
    );
  }
}
