import { Field } from '../../common/validation/index.js';
import { LotNameDto } from '../../inventory/index.js';
import { ORDER_STATUSES, type OrderStatus } from '../lifecycle/order-status.js';
import { LineQuantityDto, SHIPPING_ADDRESS } from '../orders.dto.js';

export class PickLineDto extends LineQuantityDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @Field.text({ example: 'each' })
  unit: string;

  @Field.id()
  locationId: string;

  @Field.text({ example: 'MAIN' })
  locationCode: string;

  @Field.text({ nullable: true, example: 'A-03-2' })
  bin: string | null;

  @Field.object(LotNameDto, { nullable: true })
  lot: LotNameDto | null;

  @Field.texts({ description: 'Until it ships, the serials that the order holds. Any others may be picked instead.' })
  serials: string[];
}

export class PickListDto {
  @Field.id()
  orderId: string;

  @Field.integer({ example: 1001 })
  number: number;

  @Field.choice(ORDER_STATUSES)
  status: OrderStatus;

  @Field.flag({ description: 'The order cannot ship, because its payment is disputed or refunded in full.' })
  shippingBlocked: boolean;

  @Field.textMap(SHIPPING_ADDRESS)
  shippingAddress: Record<string, string> | null;

  @Field.text({ nullable: true })
  shippingMethod: string | null;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.list(PickLineDto, { description: 'By location and then by bin. Services are left out.' })
  lines: PickLineDto[];
}
