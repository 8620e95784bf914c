import { NewestFirstQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';
import { CostPerField, LotField, type LotRefDto, RemovalDto, SerialsField } from '../../inventory/index.js';
import { LineQuantityDto, NamedLineDto } from '../../orders/index.js';

export class ReceiveLineDto extends LineQuantityDto {
  @LotField('Required for a product that tracks lots. Name a line twice for two lots.')
  lot?: LotRefDto;

  @SerialsField()
  serials?: string[];

  @Field.money({ optional: true, example: 450, description: 'In minor units. By default, the cost that was ordered.' })
  unitCost?: number;

  @CostPerField({ optional: true })
  costPer?: number;
}

export class CreateReceiptDto {
  @Field.list(ReceiveLineDto, {
    optional: true,
    min: 1,
    max: 1000,
    description: 'Leave it out to receive all that is left.',
  })
  lines?: ReceiveLineDto[];

  @Field.text({
    optional: true,
    nullable: true,
    description: "The number of the supplier's delivery note. Each can be booked once, unless its receipt is reversed.",
  })
  reference?: string | null;

  @Field.flag({
    optional: true,
    description: 'Accepts more than was ordered, also on an order that is received in full or cancelled.',
  })
  overDelivery?: boolean;
}

export class ReceivedLineDto extends LineQuantityDto {
  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ nullable: true })
  lotCode: string | null;

  @Field.texts({ optional: true, description: 'For a product that tracks serials.' })
  serials?: string[];

  @Field.integer({
    optional: true,
    example: 10_800,
    description: 'What these units cost. Receipts of storage format 1 lack it.',
  })
  value?: number;
}

class SupplierGoodsDto {
  @Field.id()
  id: string;

  @Field.id()
  purchaseOrderId: string;

  @Field.list(ReceivedLineDto)
  lines: ReceivedLineDto[];

  @Field.id({ nullable: true, description: 'Who booked it.' })
  actorId: string | null;

  @Field.moment()
  createdAt: Date;
}

export class ReceiptDto extends SupplierGoodsDto {
  @Field.text({ nullable: true })
  reference: string | null;

  @Field.moment({ nullable: true, description: 'Set once it has been undone.' })
  reversedAt: Date | null;

  @Field.id({ nullable: true })
  reversedBy: string | null;
}

export class ReceiptsQuery extends NewestFirstQuery {
  @Field.id({ optional: true, description: 'Only the delivery that booked this entry of the stock ledger.' })
  movement_id?: string;
}

export class CreateSupplierReturnDto extends RemovalDto {
  @Field.list(NamedLineDto, { min: 1, max: 1000 })
  lines: NamedLineDto[];
}

export class SupplierReturnDto extends SupplierGoodsDto {
  @Field.text({ nullable: true })
  note: string | null;
}
