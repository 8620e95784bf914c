import { ChangesCursorField, UpdatedSinceField } from '../common/changes/index.js';
import { type Format, FormatField, LIST_FILES } from '../common/http/index.js';
import { PeriodQuery } from '../common/paging/index.js';
import { AddressDto, Field } from '../common/validation/index.js';
import { LotField, LotQuantityDto, type LotRefDto, MAX_QUANTITY, SerialsField } from '../inventory/index.js';
import { AmountsDto, LineAmountsDto } from './amounts.dto.js';
import { type Channel, CHANNELS } from './channel.js';
import { ORDER_STATUSES, type OrderStatus } from './lifecycle/order-status.js';

export const SHIPPING_ADDRESS = {
  nullable: true,
  description:
    'Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.',
  example: { line1: '1 Market Street', city: 'Leeds', postalCode: 'LS1 6DT', country: 'GB' },
};

export class OrderLineDto extends LineAmountsDto {
  @Field.id()
  id: string;

  @Field.integer({ example: 0 })
  fulfilledQuantity: number;

  @Field.integer({ example: 0 })
  cancelledQuantity: number;

  @Field.integer({ example: 0 })
  returnedQuantity: number;

  @Field.integer({ example: 0, description: 'Unshipped units that cannot ship, because their refund is pending.' })
  withheldQuantity: number;

  @Field.integer({
    example: 0,
    description: 'Units that cannot ship yet, because stock was lost, expired or recalled.',
  })
  shortQuantity: number;
}

export class HeldUnitsDto {
  @Field.id()
  productId: string;

  @Field.id()
  locationId: string;

  @Field.integer({ example: 2 })
  quantity: number;
}

export class OrderDto extends AmountsDto {
  @Field.id()
  id: string;

  @Field.integer({ example: 1001, description: 'Rises with each order, and may have gaps.' })
  number: number;

  @Field.choice(ORDER_STATUSES)
  status: OrderStatus;

  @Field.choice(CHANNELS, { nullable: true, description: 'How it came in. Null for an order of an earlier release.' })
  channel: Channel | null;

  @Field.id({ nullable: true })
  customerId: string | null;

  @Field.text({
    optional: true,
    nullable: true,
    example: 'Ada Lovelace',
    description: 'Only with `expand=customer`: the name, or else the company or the email address.',
  })
  customerName?: string | null;

  @Field.id({ optional: true, description: 'Shown to staff only.' })
  locationId?: string;

  @Field.list(OrderLineDto)
  lines: OrderLineDto[];

  @Field.list(HeldUnitsDto, { optional: true, description: 'Shown to staff only: where the units that it holds are.' })
  held?: HeldUnitsDto[];

  @Field.integer({ example: 0, description: 'The sum of its completed refunds.' })
  refundedAmount: number;

  @Field.integer({ example: 0, description: 'What was paid for cancelled and returned units that no refund covers.' })
  refundDue: number;

  @Field.object(AddressDto, { nullable: true })
  billingAddress: AddressDto | null;

  @Field.textMap(SHIPPING_ADDRESS)
  shippingAddress: Record<string, string> | null;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.moment({ nullable: true, description: 'When an unpaid order lets go of its stock. Null once it is paid.' })
  expiresAt: Date | null;

  @Field.moment({ nullable: true })
  paidAt: Date | null;

  @Field.id({ nullable: true, description: 'Who placed it, and gave any discount. Null for customers.' })
  actorId: string | null;

  @Field.id({ nullable: true, description: 'Who last edited its lines. Null for customers.' })
  editedBy: string | null;

  @Field.moment({ nullable: true })
  editedAt: Date | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

export class OrdersQuery extends PeriodQuery {
  @Field.choices(ORDER_STATUSES, { optional: true, description: 'One or several, parted by commas.' })
  status?: OrderStatus[];

  @Field.id({ optional: true })
  customer_id?: string;

  @Field.id({ optional: true, description: 'Orders that were paid through this till session.' })
  till_session_id?: string;

  @Field.choice(CHANNELS, { optional: true })
  channel?: Channel;

  @Field.choices(['customer'], { optional: true, description: 'Adds `customerName`.' })
  expand?: 'customer'[];

  @Field.integer({ optional: true, min: 1 })
  number?: number;

  @Field.flag({ optional: true, description: 'Orders that lack some of their stock.' })
  short?: boolean;

  @Field.flag({ optional: true, description: 'Orders whose cancelled or returned units were not refunded.' })
  refund_due?: boolean;

  @Field.text({
    optional: true,
    max: 200,
    description: "An order's number, or a part of its addresses or of its customer's name, company, email or phone.",
  })
  search?: string;

  @UpdatedSinceField()
  updated_since?: Date;

  @ChangesCursorField()
  cursor?: string;

  @FormatField(LIST_FILES)
  format?: Format;
}

export class LineQuantityDto {
  @Field.id()
  lineId: string;

  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 1 })
  quantity: number;
}

export class NamedLineDto extends LineQuantityDto {
  @LotField('The lot that was really handled. Name a line twice for two lots.')
  lot?: LotRefDto;

  @SerialsField()
  serials?: string[];
}

export class LineUnitsDto extends LineQuantityDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.list(LotQuantityDto, { optional: true, description: 'For a product that tracks lots.' })
  lots?: LotQuantityDto[];

  @Field.texts({ optional: true, description: 'For a product that tracks serials.' })
  serials?: string[];
}

export class CancelOrderDto {
  @Field.list(LineQuantityDto, {
    optional: true,
    min: 1,
    max: 1000,
    description: 'Managers only, on a paid order: the units that will never ship.',
  })
  lines?: LineQuantityDto[];
}
