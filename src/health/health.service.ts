import { Injectable, ServiceUnavailableException } from '@nestjs/common';
import {
  type HealthCheckResult,
  HealthCheckService,
  type HealthIndicatorFunction,
  type HealthIndicatorResult,
  HealthIndicatorService,
} from '@nestjs/terminus';
import { Database } from '../common/index.js';
import type { HealthDto, HealthStatus, IndicatorReport } from './health.dto.js';

const TIMEOUT_MS = 2000;
const STATUS_NAMES: Record<string, HealthStatus> = { ok: 'healthy', up: 'healthy', degraded: 'degraded' };

/** Keeps only statuses and times, since the routes are public and an error's text may name an address. */
function toDto({ status, details }: HealthCheckResult): HealthDto {
  const checks = Object.entries(details).map(([name, indicator]): [string, IndicatorReport] => [
    name,
    { status: STATUS_NAMES[indicator.status] ?? 'unhealthy', responseTimeMs: indicator.responseTime as number },
  ]);
  return { status: STATUS_NAMES[status] ?? 'unhealthy', checks: Object.fromEntries(checks) };
}

@Injectable()
export class HealthService {
  private isDraining = false;

  constructor(
    private readonly terminus: HealthCheckService,
    private readonly indicators: HealthIndicatorService,
    private readonly db: Database,
  ) {}

  startDraining(): void {
    this.isDraining = true;
  }

  readiness(): Promise<HealthDto> {
    return this.isDraining ? Promise.resolve({ status: 'unhealthy', checks: {} }) : this.run([() => this.database()]);
  }

  overall(): Promise<HealthDto> {
    return this.readiness();
  }

  private database(): Promise<HealthIndicatorResult> {
    return this.indicators
      .check('database')
      .attempt(() => this.db.pool.query('SELECT 1'))
      .withTimeout(TIMEOUT_MS);
  }

  private async run(indicators: HealthIndicatorFunction[]): Promise<HealthDto> {
    try {
      return toDto(await this.terminus.check(indicators));
    } catch (error) {
      if (!(error instanceof ServiceUnavailableException)) throw error;
      return toDto(error.getResponse() as HealthCheckResult);
    }
  }
}
