import { Field } from '../../common/validation/index.js';

/** In the order of the report. */
export const REPORTED_TENDERS = ['cash', 'terminal', 'transfer', 'card', 'manual', 'rounding', 'account'] as const;

export class TakingsFiguresDto {
  @Field.integer({
    example: 2,
    description: 'Completed payments. A split one counts for each of its tenders, and once in the total.',
  })
  paymentCount: number;

  @Field.integer({
    example: 4798,
    description: 'What they came to, with tax and shipping, but for what went on account.',
  })
  amount: number;

  @Field.integer({ example: 500, description: 'Completed refunds that were paid out, on the day that each was made.' })
  refunds: number;

  @Field.integer({
    example: 0,
    description: 'What customers paid towards their balances, less what was paid out of them.',
  })
  settlements: number;

  @Field.integer({ example: 0, description: 'Disputes that are open or lost, on the day that each was opened.' })
  disputes: number;

  @Field.integer({ example: 139, description: "The gateways' fees for the payments." })
  fees: number;

  @Field.integer({ example: 0, description: 'The part of `fees` that no gateway has confirmed.' })
  estimatedFees: number;

  @Field.integer({ example: 4159, description: '`amount` and settlements, less refunds, disputes and fees.' })
  net: number;

  @Field.integer({
    example: 0,
    description: 'Account sales less their refunds. No money moved, so it is not in `net`.',
  })
  accountSales: number;
}

export class TenderTakingsDto extends TakingsFiguresDto {
  @Field.choice(REPORTED_TENDERS, {
    example: 'card',
    description: '`card` went through a gateway, and `manual` is a manual payment or refund that named no tenders.',
  })
  tender: (typeof REPORTED_TENDERS)[number];

  @Field.text({ nullable: true, example: 'stripe', description: 'Null but for `card`.' })
  gateway: string | null;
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
