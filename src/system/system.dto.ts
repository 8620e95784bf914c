import { BackupStatusDto } from '../backups/index.js';
import { Field } from '../common/validation/index.js';
import { HealthDto } from '../health/index.js';
import { BreakerDto } from '../payments/index.js';

export class NamedBreakerDto extends BreakerDto {
  @Field.text({ example: 'stripe' })
  dependency: string;
}

export class QueueDto {
  @Field.text({ example: 'send-mail' })
  queue: string;

  @Field.integer()
  waiting: number;

  @Field.integer()
  active: number;

  @Field.integer()
  failed: number;

  @Field.decimal({ description: 'How long the oldest due job has waited.' })
  delaySeconds: number;
}

export class SystemStatusDto {
  @Field.text({ example: '0.1.0' })
  release: string;

  @Field.text({ description: 'The replica that answered. Breakers, memory and timings are its own.' })
  host: string;

  @Field.integer()
  uptimeSeconds: number;

  @Field.integer()
  memoryBytes: number;

  @Field.object(HealthDto)
  health: HealthDto;

  @Field.list(NamedBreakerDto)
  breakers: NamedBreakerDto[];

  @Field.list(QueueDto)
  queues: QueueDto[];

  @Field.object(BackupStatusDto)
  backup: BackupStatusDto;
}

export class TimingSummaryDto {
  @Field.integer()
  count: number;

  @Field.decimal()
  averageMs: number;

  @Field.decimal()
  minMs: number;

  @Field.decimal()
  maxMs: number;

  @Field.decimal()
  p50Ms: number;

  @Field.decimal()
  p95Ms: number;

  @Field.decimal()
  p99Ms: number;
}

export class OperationTimingDto extends TimingSummaryDto {
  @Field.text({ example: 'Orders.place' })
  name: string;

  @Field.object(TimingSummaryDto, {
    nullable: true,
    description: 'The same figures for the last five minutes, or null if those saw no call.',
  })
  recent: TimingSummaryDto | null;
}

export class FailedJobDto {
  @Field.id()
  id: string;

  @Field.text({ example: 'send-mail' })
  queue: string;

  @Field.integer()
  attempts: number;

  @Field.text({ nullable: true })
  error: string | null;

  @Field.text({ nullable: true, description: 'The request that queued it, which finds its attempts in the logs.' })
  requestId: string | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  failedAt: Date;
}
