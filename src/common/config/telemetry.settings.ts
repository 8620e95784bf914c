import { z } from 'zod';
import { oneOf, percentage, url, wholeNumber } from './setting-types.js';

const httpUrl = url('http', 'https');

export const telemetrySettings = {
  LOG_LEVEL: oneOf('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent').default('info'),
  LOG_SAMPLE_INFO_PERCENT: percentage().default(100),
  LOG_SAMPLE_DEBUG_PERCENT: percentage().default(100),
  LOG_ENDPOINT: httpUrl.optional(),
  SLOW_REQUEST_MS: wholeNumber(1, 3_600_000).default(1000),
  SLOW_QUERY_MS: wholeNumber(1, 3_600_000).default(500),
  METRICS_TOKEN: z.string().optional(),
  SENTRY_DSN: httpUrl
    .refine(
      (dsn) => /^\w+:\/\/\w+(:\w*)?@.+\/\d+$/.test(dsn),
      'must be a DSN, such as https://key@sentry.example.com/1',
    )
    .optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: httpUrl.optional(),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: httpUrl.optional(),
  OTEL_EXPORTER_OTLP_PROTOCOL: oneOf('http/json', 'http/protobuf').default('http/json'),
  OTEL_SERVICE_NAME: z.string().default('smart-shelf'),
  OTEL_TRACES_SAMPLER_ARG: z
    .string()
    .regex(/^(0(\.\d+)?|1(\.0+)?)$/, 'must be a share from 0 to 1')
    .transform(Number)
    .default(1),
  EXTERNAL_API_HEALTH_URL: httpUrl.optional(),
  K8S_NAMESPACE: z.string().optional(),
  K8S_POD_NAME: z.string().optional(),
  K8S_NODE_NAME: z.string().optional(),
};
