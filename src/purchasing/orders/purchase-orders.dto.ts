import { type Format, FormatField, PDF_FILES } from '../../common/http/index.js';
import { PeriodQuery } from '../../common/paging/index.js';
import { Field, IgnoresReadOnlyFieldsOf } from '../../common/validation/index.js';
import { CostPerField, ItemRefDto, MAX_QUANTITY, UnitField } from '../../inventory/index.js';
import { PURCHASE_STATUSES, type PurchaseStatus } from './purchase-order.entities.js';

export class PurchaseLineDto {
  @Field.id()
  id: string;

  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @UnitField()
  unit: string;

  @Field.text({ nullable: true })
  supplierSku: string | null;

  @Field.flag({ description: 'Whether a receipt must name a lot.' })
  tracksLots: boolean;

  @Field.flag({ description: 'Whether a receipt must name serials.' })
  tracksSerials: boolean;

  @Field.integer({ example: 24 })
  quantity: number;

  @Field.integer({ example: 450 })
  unitCost: number;

  @CostPerField()
  costPer: number;

  @Field.integer({ example: 0 })
  receivedQuantity: number;

  @Field.integer({
    example: 0,
    description: 'Received units that went back to the supplier. They are not expected again.',
  })
  returnedQuantity: number;
}

export class PurchaseOrderDto {
  @Field.id()
  id: string;

  @Field.integer({ example: 1 })
  number: number;

  @Field.choice(PURCHASE_STATUSES)
  status: PurchaseStatus;

  @Field.id()
  supplierId: string;

  @Field.text({ example: 'Northern Enamelware' })
  supplierName: string;

  @Field.id()
  locationId: string;

  @Field.list(PurchaseLineDto)
  lines: PurchaseLineDto[];

  @Field.integer({ example: 10_800 })
  total: number;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.moment({ nullable: true })
  orderedAt: Date | null;

  @Field.id({ nullable: true, description: 'Who placed it. Orders of earlier releases name nobody.' })
  orderedBy: string | null;

  @Field.moment()
  createdAt: Date;
}

@IgnoresReadOnlyFieldsOf(PurchaseLineDto)
export class NewPurchaseLineDto extends ItemRefDto {
  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 24 })
  quantity: number;

  @Field.money({ optional: true, example: 450, description: "In minor units. By default, from the supplier's terms." })
  unitCost?: number;

  @CostPerField({
    optional: true,
    description: "The units that `unitCost` buys, 1 by default. A PUT without it keeps that of the product's line.",
  })
  costPer?: number;
}

@IgnoresReadOnlyFieldsOf(PurchaseOrderDto)
export class SaveDraftDto {
  @Field.id()
  supplierId: string;

  @Field.id({ optional: true })
  locationId?: string;

  @Field.list(NewPurchaseLineDto, { min: 1, max: 1000 })
  lines: NewPurchaseLineDto[];

  @Field.text({ optional: true, nullable: true, max: 2000, multiline: true })
  note?: string | null;
}

export class CreatePurchaseOrderDto extends SaveDraftDto {
  @Field.flag({ optional: true, description: 'Without it, the purchase order counts as ordered at once.' })
  draft?: boolean;
}

export class PurchaseOrderQuery {
  @FormatField(PDF_FILES)
  format?: Format;
}

export class PurchaseOrdersQuery extends PeriodQuery {
  @Field.choices(PURCHASE_STATUSES, { optional: true })
  status?: PurchaseStatus[];

  @Field.id({ optional: true })
  supplier_id?: string;
}
