import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { Database, isLocalTrial, OutsideServices, ServiceUnavailableError, Settings } from '../../common/index.js';
import { GatewayLink } from './gateway-link.js';
import { SandboxGateway } from './sandbox/sandbox.gateway.js';

/** The configured gateways: the primary, then the fallback. */
@Injectable()
export class Gateways {
  readonly inOrder: GatewayLink[];

  constructor(settings: Settings, db: Database, outside: OutsideServices, logger: PinoLogger) {
    const names = settings.PAYMENT_GATEWAYS ?? (isLocalTrial(settings) ? ['sandbox', 'sandbox-fallback'] : []);
    this.inOrder = names
      .filter((name) => name !== 'none')
      .map(
        (name) =>
          new GatewayLink(
            name,
            new SandboxGateway(db),
            outside.define({ name, timeoutMs: settings.PAYMENT_TIMEOUT_MS }),
            logger,
          ),
      );
  }

  /** @throws ServiceUnavailableError when it has been taken out of the settings since a payment used it */
  named(name: string): GatewayLink {
    const gateway = this.inOrder.find((link) => link.name === name);
    if (!gateway) throw new ServiceUnavailableError(`The gateway "${name}" is no longer in PAYMENT_GATEWAYS.`);
    return gateway;
  }
}
