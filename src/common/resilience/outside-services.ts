import { Injectable } from '@nestjs/common';
import { PinoLogger } from 'nestjs-pino';
import { OutsideService, type OutsideServiceOptions } from './outside-service.js';

/** Makes the way to each outside service, and reports what happens on it. */
@Injectable()
export class OutsideServices {
  constructor(private readonly logger: PinoLogger) {}

  define(options: OutsideServiceOptions): OutsideService {
    const dependency = options.name;
    return new OutsideService(options, {
      retrying: (operation, error, delayMs) => {
        this.logger.warn({ dependency, operation, delayMs, error }, `Retrying a call to ${dependency}`);
      },
      circuitChanged: (state) => {
        this.logger.warn({ dependency, state }, `The breaker of ${dependency} is now ${state}`);
      },
    });
  }
}
