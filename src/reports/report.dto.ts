import { type Format, FormatField, REPORT_FILES } from '../common/http/index.js';
import { Field } from '../common/validation/index.js';
import { DisplayNameField } from '../inventory/index.js';
import { PERIOD_FIELDS } from './period.js';

const MAX_ITEMS = 10_000;

/** JSON gives the items a page at a time, with totals of them all. A file has every item. */
export class ReportQuery {
  @Field.integer({ min: 1, max: 1_000_000, default: 1 })
  page: number;

  @Field.integer({ min: 1, max: MAX_ITEMS, default: MAX_ITEMS })
  limit: number;

  @FormatField(REPORT_FILES)
  format?: Format;
}

export class LocatedReportQuery extends ReportQuery {
  @Field.id({ optional: true, description: 'All locations by default.' })
  location_id?: string;
}

export class PeriodReportQuery {
  @Field.moment(PERIOD_FIELDS.from)
  from?: Date;

  @Field.moment(PERIOD_FIELDS.to)
  to?: Date;

  @FormatField(REPORT_FILES)
  format?: Format;
}

export class ReportDto {
  @Field.text({ example: 'USD' })
  currency: string;

  @Field.integer({ example: 1, description: 'Of all pages.' })
  itemCount: number;
}

export class ProductRowDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @DisplayNameField()
  displayName: string;
}
