import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { isLocalTrial, Settings, StoreSettings } from '../../common/config/index.js';
import { Database } from '../../common/database/index.js';
import { ServiceUnavailableError } from '../../common/errors/index.js';
import { isForwarded } from '../../common/http/index.js';
import { type CircuitLimits, OutsideServices } from '../../common/resilience/index.js';
import { StoreRecord } from '../../store/index.js';
import { GatewayLink } from './gateway-link.js';
import type { PaymentGateway } from './payment-gateway.js';
import { SandboxGateway } from './sandbox/sandbox.gateway.js';

type Position = 'PRIMARY' | 'FALLBACK';

function circuitLimitsOf(settings: Settings, position: Position): CircuitLimits {
  return {
    failures: settings[`PAYMENT_${position}_BREAKER_FAILURES`],
    windowMs: settings[`PAYMENT_${position}_BREAKER_WINDOW_SECONDS`] * 1000,
    openMs: settings[`PAYMENT_${position}_BREAKER_OPEN_SECONDS`] * 1000,
    successes: settings[`PAYMENT_${position}_BREAKER_SUCCESSES`],
  };
}

/** The configured gateways: the primary, then the fallback. */
@Injectable()
export class Gateways implements OnModuleInit {
  readonly inOrder: GatewayLink[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly store: StoreSettings,
    private readonly storeRecord: StoreRecord,
    private readonly db: Database,
    private readonly outside: OutsideServices,
    private readonly logger: PinoLogger,
  ) {}

  async onModuleInit(): Promise<void> {
    const { settings } = this;
    const names = settings.PAYMENT_GATEWAYS ?? (isLocalTrial(settings) ? ['sandbox', 'sandbox-fallback'] : []);
    for (const name of names.filter((given) => given !== 'none')) {
      const position = this.inOrder.length === 0 ? 'PRIMARY' : 'FALLBACK';
      const service = this.outside.define({
        name,
        timeoutMs: settings.PAYMENT_TIMEOUT_MS,
        circuit: circuitLimitsOf(settings, position),
        concurrency: 100,
        waitsWhileBusy: true,
      });
      const options = {
        name,
        feePercent: settings[`PAYMENT_${position}_FEE_PERCENT`],
        callsPerSecond: name.startsWith('sandbox') ? Infinity : settings.PAYMENT_CALLS_PER_SECOND,
      };
      const adapter = await this.adapterFor(name);
      this.storeRecord.restrictCurrency((currency) => adapter.problemWithCurrency?.(currency));
      this.inOrder.push(new GatewayLink(options, adapter, service, this.logger));
    }
  }

  /**
   * Those that may take the payment that is being asked for. The sandbox that nobody chose is for a trial on this
   * machine, so a visitor who comes through a proxy cannot pay with its play money.
   */
  openToCaller(): GatewayLink[] {
    return this.settings.PAYMENT_GATEWAYS === undefined && isForwarded() ? [] : this.inOrder;
  }

  find(name: string): GatewayLink | undefined {
    return this.inOrder.find((link) => link.name === name);
  }

  /** @throws ServiceUnavailableError when it has been taken out of the settings since a payment used it */
  named(name: string): GatewayLink {
    const gateway = this.find(name);
    if (!gateway) throw new ServiceUnavailableError(`The gateway "${name}" is no longer in PAYMENT_GATEWAYS.`);
    return gateway;
  }

  /** A vendor's SDK is large, so it is loaded only where it is used. */
  private async adapterFor(name: string): Promise<PaymentGateway> {
    const { settings, store } = this;
    if (name === 'stripe') return new (await import('./stripe/stripe.gateway.js')).StripeGateway(settings, store);
    if (name === 'square') return new (await import('./square/square.gateway.js')).SquareGateway(settings, store);
    return new SandboxGateway(this.db);
  }
}
