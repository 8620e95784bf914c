import { EVENT_TYPES, type EventType } from '../common/events/index.js';
import { Field, IgnoresReadOnlyFieldsOf, partialOf } from '../common/validation/index.js';

const URL_FIELD = {
  max: 2000,
  example: 'http://127.0.0.1:4000/smart-shelf',
  description: 'HTTP or HTTPS, without credentials. A public address, unless `WEBHOOK_ALLOW_PRIVATE_TARGETS` is set.',
};
const EVENTS_FIELD = {
  example: ['order_paid'],
  description: 'None means all but `stock_changed`, including types that are added later.',
};

export class WebhookDto {
  @Field.id()
  id: string;

  @Field.text(URL_FIELD)
  url: string;

  @Field.choices(EVENT_TYPES, EVENTS_FIELD)
  events: EventType[];

  @Field.text({ nullable: true, example: 'Accounting' })
  description: string | null;

  @Field.flag()
  active: boolean;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

export class WebhookWithSecretDto extends WebhookDto {
  @Field.text({ nullable: true, description: 'Verifies the signatures. Shown only once.' })
  secret: string | null;
}

class WebhookFieldsDto {
  @Field.text(URL_FIELD)
  url: string;

  @Field.choices(EVENT_TYPES, { ...EVENTS_FIELD, optional: true })
  events?: EventType[];

  @Field.text({ optional: true, nullable: true, example: 'Accounting' })
  description?: string | null;

  @Field.flag({ optional: true, description: 'True by default. An inactive webhook misses its events.' })
  active?: boolean;
}

@IgnoresReadOnlyFieldsOf(WebhookWithSecretDto)
export class CreateWebhookDto extends WebhookFieldsDto {}

@IgnoresReadOnlyFieldsOf(WebhookWithSecretDto)
export class PatchWebhookDto extends partialOf(WebhookFieldsDto) {}
