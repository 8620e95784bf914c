import { type Format, FormatField, LIST_FILES } from '../common/http/index.js';
import { MAX_TOTAL } from '../common/money.js';
import { PeriodQuery } from '../common/paging/index.js';
import { Field } from '../common/validation/index.js';
import { ItemRefDto, MAX_QUANTITY } from '../inventory/index.js';
import { ORDER_STATUSES, type OrderStatus } from './lifecycle/order-status.js';

const MANAGERS_ONLY = { optional: true, max: MAX_TOTAL, example: 0, description: 'In minor units. Managers only.' };
const ADDRESS = {
  nullable: true,
  description:
    'Up to 20 named lines of text, shown in this order where present: name, company, line1, line2, postalCode, city, region, country.',
  example: { line1: '1 Market Street', city: 'Leeds', postalCode: 'LS1 6DT', country: 'GB' },
};

export class NewOrderLineDto extends ItemRefDto {
  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 2 })
  quantity: number;

  @Field.money({ optional: true, description: "In minor units. Managers only; the catalogue's price by default." })
  unitPrice?: number;
}

export class CreateOrderDto {
  @Field.list(NewOrderLineDto, { min: 1, max: 1000 })
  lines: NewOrderLineDto[];

  @Field.id({
    optional: true,
    description: 'Without it, staff draw on the default location, and a customer on any that has the goods.',
  })
  locationId?: string;

  @Field.id({ optional: true, nullable: true, description: 'Staff only. Null, their default, is a walk-in sale.' })
  customerId?: string | null;

  @Field.moment({
    optional: true,
    endOfDay: true,
    description: 'Staff only: hold the stock longer, as for a bank transfer. At most a year.',
  })
  expiresAt?: Date;

  @Field.money(MANAGERS_ONLY)
  discount?: number;

  @Field.money(MANAGERS_ONLY)
  shippingFee?: number;

  @Field.money(MANAGERS_ONLY)
  tax?: number;

  @Field.textMap({ ...ADDRESS, optional: true })
  shippingAddress?: Record<string, string> | null;

  @Field.text({
    optional: true,
    nullable: true,
    max: 2000,
    multiline: true,
    description: 'The customer sees it, and it is printed on the invoice.',
  })
  note?: string | null;
}

export class OrderLineDto {
  @Field.id()
  id: string;

  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @Field.integer({ example: 2 })
  quantity: number;

  @Field.integer({ example: 1999 })
  unitPrice: number;

  @Field.integer({ example: 3998 })
  total: number;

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

export class OrderDto {
  @Field.id()
  id: string;

  @Field.integer({ example: 1001, description: 'Rises with each order, and may have gaps.' })
  number: number;

  @Field.choice(ORDER_STATUSES)
  status: OrderStatus;

  @Field.id({ nullable: true })
  customerId: string | null;

  @Field.id({ optional: true, description: 'Shown to staff only.' })
  locationId?: string;

  @Field.list(OrderLineDto)
  lines: OrderLineDto[];

  @Field.list(HeldUnitsDto, { optional: true, description: 'Shown to staff only: where the units that it holds are.' })
  held?: HeldUnitsDto[];

  @Field.integer({ example: 3998 })
  subtotal: number;

  @Field.integer({ example: 0 })
  discount: number;

  @Field.integer({ example: 0 })
  shippingFee: number;

  @Field.integer({ example: 0 })
  tax: number;

  @Field.integer({ example: 3998 })
  total: number;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.textMap(ADDRESS)
  shippingAddress: Record<string, string> | null;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.moment({ nullable: true, description: 'When an unpaid order lets go of its stock. Null once it is paid.' })
  expiresAt: Date | null;

  @Field.moment({ nullable: true })
  paidAt: Date | null;

  @Field.id({ nullable: true, description: 'Who placed it, and gave any discount. Null for customers.' })
  actorId: string | null;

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

  @Field.integer({ optional: true, min: 1 })
  number?: number;

  @Field.flag({ optional: true, description: 'Orders that lack some of their stock.' })
  short?: boolean;

  @FormatField(LIST_FILES)
  format?: Format;
}

export class LineQuantityDto {
  @Field.id()
  lineId: string;

  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 1 })
  quantity: number;
}

export class LineUnitsDto extends LineQuantityDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;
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
