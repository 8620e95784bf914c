import { type Format, FormatField, REPORT_FILES } from '../../common/http/index.js';
import { Field } from '../../common/validation/index.js';
import { PERIOD_FIELDS } from '../period.js';

export class TakingsQuery {
  @Field.moment(PERIOD_FIELDS.from)
  from?: Date;

  @Field.moment(PERIOD_FIELDS.to)
  to?: Date;

  @FormatField(REPORT_FILES)
  format?: Format;
}

export class TakingsFiguresDto {
  @Field.integer({ example: 2, description: 'How many payments were completed.' })
  paymentCount: number;

  @Field.integer({ example: 4798, description: 'What they came to, with tax and shipping.' })
  amount: number;

  @Field.integer({ example: 500, description: 'Completed refunds, on the day that each was made.' })
  refunds: number;

  @Field.integer({ example: 0, description: 'Disputes that are open or lost, on the day that each was opened.' })
  disputes: number;

  @Field.integer({ example: 139, description: "The gateways' fees for the payments." })
  fees: number;

  @Field.integer({ example: 0, description: 'The part of `fees` that no gateway has confirmed.' })
  estimatedFees: number;

  @Field.integer({ example: 4159, description: '`amount` less refunds, disputes and fees.' })
  net: number;
}

export class TenderTakingsDto extends TakingsFiguresDto {
  @Field.text({
    example: 'card',
    description: 'How the money was taken: `card` or `manual`. Expect others to be added.',
  })
  tender: string;
}

export class DayTakingsDto extends TenderTakingsDto {
  @Field.date()
  date: string;
}

export class TakingsDto extends TakingsFiguresDto {
  @Field.text({ example: 'USD' })
  currency: string;

  @Field.moment()
  from: Date;

  @Field.moment()
  to: Date;

  @Field.list(TenderTakingsDto, { description: 'The whole period, for each tender that was used.' })
  tenders: TenderTakingsDto[];

  @Field.list(DayTakingsDto, {
    description: "One entry for each tender on each day that it was used, in the store's time zone.",
  })
  days: DayTakingsDto[];
}
