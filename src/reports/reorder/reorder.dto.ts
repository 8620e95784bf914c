import { Field } from '../../common/validation/index.js';
import { CostPerField, UnitField } from '../../inventory/index.js';
import { PurchaseOrderDto } from '../../purchasing/index.js';
import { LocatedReportQuery, ProductRowDto, ReportDto } from '../report.dto.js';

const SALES_DAYS = { min: 1, max: 730, default: 30, description: 'How many past days give the speed of sales.' };
const SAFETY_DAYS = { min: 0, max: 365, default: 7, description: 'Days of sales to keep as safety stock.' };
const COVER_DAYS = {
  min: 0,
  max: 730,
  default: 30,
  description: 'Days of sales that an order should bring beyond the reorder level.',
};

export class ReorderQuery extends LocatedReportQuery {
  @Field.integer(SALES_DAYS)
  sales_days: number;

  @Field.integer(SAFETY_DAYS)
  safety_days: number;

  @Field.integer(COVER_DAYS)
  cover_days: number;
}

export class DraftOrdersDto {
  @Field.id({ optional: true, description: 'Judges this location alone, and has the goods sent there.' })
  locationId?: string;

  @Field.ids({ optional: true, min: 1, description: 'All suggestions by default.' })
  productIds?: string[];

  @Field.integer(SALES_DAYS)
  salesDays: number;

  @Field.integer(SAFETY_DAYS)
  safetyDays: number;

  @Field.integer(COVER_DAYS)
  coverDays: number;
}

export class SuggestionDto extends ProductRowDto {
  @UnitField()
  unit: string;

  @Field.integer({ example: 12 })
  available: number;

  @Field.integer({ example: 0, description: 'Owed to short orders.' })
  short: number;

  @Field.integer({ example: 0, description: 'Ordered from suppliers, and not yet received.' })
  incoming: number;

  @Field.integer({
    example: 0,
    description: 'In draft purchase orders. It counts like incoming stock, so nothing is drafted twice.',
  })
  drafted: number;

  @Field.integer({ example: 60, description: 'Shipped within `sales_days`, less what was restocked.' })
  unitsSold: number;

  @Field.decimal({ example: 2 })
  dailySales: number;

  @Field.decimal({ nullable: true, example: 6, description: 'How long the available stock lasts. Null without sales.' })
  daysOfCover: number | null;

  @Field.integer({ example: 7 })
  leadTimeDays: number;

  @Field.integer({ example: 14 })
  safetyStock: number;

  @Field.integer({ nullable: true, example: 5 })
  reorderPoint: number | null;

  @Field.integer({
    example: 28,
    description: 'Sales during the lead time plus safety stock, or the reorder point if that is higher.',
  })
  reorderLevel: number;

  @Field.integer({ example: 6 })
  packSize: number;

  @Field.integer({ example: 78 })
  suggestedQuantity: number;

  @Field.id({ nullable: true })
  supplierId: string | null;

  @Field.text({ nullable: true })
  supplierName: string | null;

  @Field.integer({ nullable: true, example: 450 })
  unitCost: number | null;

  @CostPerField()
  costPer: number;
}

export class ReorderDto extends ReportDto {
  @Field.list(SuggestionDto, { description: 'What runs out soonest comes first.' })
  items: SuggestionDto[];
}

export class DraftedOrdersDto {
  @Field.list(PurchaseOrderDto)
  purchaseOrders: PurchaseOrderDto[];

  @Field.list(SuggestionDto, { description: 'Left out, because no supplier is known for them.' })
  withoutSupplier: SuggestionDto[];
}
