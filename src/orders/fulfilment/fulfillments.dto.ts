import { completeOf, Field, IgnoresReadOnlyFieldsOf } from '../../common/validation/index.js';
import { LineUnitsDto, NamedLineDto } from '../orders.dto.js';

class CarriageDto {
  @Field.text({ optional: true, nullable: true, example: 'Parcel post' })
  shippingMethod?: string | null;

  @Field.text({ optional: true, nullable: true, example: 'RR123456785GB' })
  trackingNumber?: string | null;

  @Field.date({ optional: true, nullable: true, mayHaveTime: true, description: 'An ISO 8601 date or time.' })
  estimatedDelivery?: string | null;
}

export class CreateFulfillmentDto extends CarriageDto {
  @Field.list(NamedLineDto, {
    optional: true,
    min: 1,
    max: 1000,
    description: 'Leave it out to ship all that is left. A short order ships what it holds only when you name it.',
  })
  lines?: NamedLineDto[];

  @Field.id({
    optional: true,
    description: 'For an order that holds stock at several locations: the one that ships these.',
  })
  locationId?: string;
}

export class FulfillmentDto extends completeOf(CarriageDto) {
  @Field.id()
  id: string;

  @Field.id()
  orderId: string;

  @Field.list(LineUnitsDto)
  lines: LineUnitsDto[];

  @Field.id({ nullable: true, description: 'Who shipped it. Null for customers.' })
  actorId: string | null;

  @Field.moment({ nullable: true, description: 'Set once it has been undone. Customers then no longer see it.' })
  reversedAt: Date | null;

  @Field.id({ nullable: true })
  reversedBy: string | null;

  @Field.moment()
  createdAt: Date;
}

@IgnoresReadOnlyFieldsOf(FulfillmentDto)
export class PatchFulfillmentDto extends CarriageDto {}
