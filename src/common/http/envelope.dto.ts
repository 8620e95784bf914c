import { Field } from '../validation/index.js';

class StampDto {
  @Field.moment()
  timestamp: Date;

  @Field.text({ example: '019b3a5c-7e40-7c1e-9f53-0d6c1f3b8a21' })
  requestId: string;
}

export class MetadataDto extends StampDto {
  @Field.text({ example: '1' })
  version: string;

  @Field.flag({ optional: true, description: 'True where the storefront answers from its copy, during an outage.' })
  degraded?: boolean;

  @Field.integer({ optional: true, description: 'How long ago a degraded answer was read from the database.' })
  ageSeconds?: number;
}

export class ErrorMetadataDto extends StampDto {
  @Field.text({ example: '4bf92f3577b34da6a3ce929d0e0e4736' })
  traceId: string;
}

export class ErrorDto {
  @Field.text({ description: 'Stable: branch on this, not on the message.', example: 'NOT_FOUND' })
  code: string;

  @Field.text()
  message: string;

  @Field.flag({ description: 'Whether the same request may succeed later.' })
  retryable: boolean;

  @Field.text({ optional: true })
  field?: string;

  @Field.json({ optional: true })
  details?: Record<string, unknown>;
}

export class ErrorResponseDto {
  @Field.flag({ example: false })
  success: false;

  @Field.object(ErrorDto)
  error: ErrorDto;

  @Field.object(ErrorMetadataDto)
  metadata: ErrorMetadataDto;
}
