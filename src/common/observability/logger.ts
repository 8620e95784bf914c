import { PinoLogger } from 'nestjs-pino';
import { type DestinationStream, pino } from 'pino';
import type { Settings } from '../config/settings.js';
import { currentContext } from './work-context.js';

/** An error's own properties are left out: a driver's error holds the values of its query. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { name, message, stack, cause } = error;
  return { type: name, code: (error as { code?: unknown }).code, message, stack, cause: describeError(cause) };
}

async function standardOutput(): Promise<DestinationStream> {
  if (!process.stdout.isTTY) return pino.destination(1);
  const { default: pretty } = await import('pino-pretty');
  return pretty({ messageKey: 'message', timestampKey: 'timestamp', include: 'level,timestamp,error', sync: true });
}

export async function createLogger(settings: Settings): Promise<PinoLogger> {
  const logger = pino(
    {
      level: settings.LOG_LEVEL,
      messageKey: 'message',
      errorKey: 'error',
      base: { service: 'smart-shelf' },
      timestamp: () => `,"timestamp":"${new Date().toISOString()}"`,
      formatters: { level: (level) => ({ level }) },
      serializers: { error: describeError },
      mixin: () => ({ ...currentContext() }),
    },
    await standardOutput(),
  );
  return new PinoLogger({ pinoHttp: { logger } });
}
