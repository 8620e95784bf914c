import { Field } from '../../common/validation/index.js';
import { LocatedReportQuery, ProductRowDto, ReportDto } from '../report.dto.js';

export class ValuationQuery extends LocatedReportQuery {
  @Field.moment({ optional: true, endOfDay: true, description: 'At this moment, or at the end of this date.' })
  as_of?: Date;
}

export class ValuedItemDto extends ProductRowDto {
  @Field.integer({ example: 10 })
  onHand: number;

  @Field.integer({ example: 450, description: 'Rounded. The value is exact.' })
  averageCost: number;

  @Field.integer({ example: 1, description: "The units that `averageCost` buys, which is the product's `pricePer`." })
  costPer: number;

  @Field.integer({ example: 4500 })
  value: number;
}

export class ValuationDto extends ReportDto {
  @Field.integer({ example: 4500 })
  totalValue: number;

  @Field.list(ValuedItemDto, { description: 'Products with stock, the most valuable first.' })
  items: ValuedItemDto[];
}

export class ValueHistoryQuery {
  @Field.integer({ min: 1, max: 366, default: 30 })
  days: number;
}

export class DayValueDto {
  @Field.date()
  date: string;

  @Field.integer({ example: 4500, description: 'At the end of the day, or now for today.' })
  value: number;
}

export class ValueHistoryDto {
  @Field.list(DayValueDto)
  days: DayValueDto[];
}
