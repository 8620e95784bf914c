import { MAX_PRICE } from '../../common/money.js';
import { PeriodQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';
import { BOOKED_TYPES, type BookedType } from '../tenders/tender.entity.js';

const STATUSES = ['open', 'closed'] as const;
type Status = (typeof STATUSES)[number];

const NAME = { max: 100, example: 'Front till' };
const NOTE = { max: 1000, multiline: true };

export class OpenTillDto {
  @Field.text({ ...NAME, description: 'One session is open for each name, whatever its case.' })
  name: string;

  @Field.money({ example: 10_000, description: 'The float, in minor units.' })
  openingCash: number;

  @Field.id({ optional: true, description: 'Where its sales take their stock. The default location by default.' })
  locationId?: string;
}

export class CloseTillDto {
  @Field.money({ example: 10_000, description: 'All the cash in the drawer, with the float, in minor units.' })
  countedCash: number;

  @Field.text({ ...NOTE, optional: true, nullable: true })
  note?: string | null;
}

export class RecountTillDto {
  @Field.money({ example: 10_000 })
  countedCash: number;

  @Field.text({ ...NOTE, example: 'A note was stuck under the tray' })
  note: string;
}

export class CreateCashMovementDto {
  @Field.money({ min: -MAX_PRICE, example: -2000, description: 'In minor units. Negative takes cash out.' })
  amount: number;

  @Field.text({ ...NOTE, example: 'Window cleaner' })
  note: string;
}

export class CashMovementDto extends CreateCashMovementDto {
  @Field.id()
  id: string;

  @Field.id()
  tillSessionId: string;

  @Field.id()
  actorId: string;

  @Field.moment()
  createdAt: Date;
}

export class TakingDto {
  @Field.choice(BOOKED_TYPES)
  type: BookedType;

  @Field.integer({ example: 4500, description: '`sales` less `refunds`, plus `settlements`.' })
  amount: number;

  @Field.integer({ example: 5000 })
  sales: number;

  @Field.integer({ example: 500 })
  refunds: number;

  @Field.integer({ example: 0 })
  settlements: number;
}

export class RecountDto {
  @Field.integer({ description: 'The count that it replaced.' })
  previousCash: number;

  @Field.text()
  note: string;

  @Field.id()
  actorId: string;

  @Field.moment()
  createdAt: Date;
}

export class TillSessionDto {
  @Field.id()
  id: string;

  @Field.text(NAME)
  name: string;

  @Field.choice(STATUSES)
  status: Status;

  @Field.id()
  locationId: string;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.integer({ example: 10_000 })
  openingCash: number;

  @Field.integer({ example: 0, description: 'The sum of the cash movements into the drawer.' })
  paidIn: number;

  @Field.integer({ example: 2000, description: 'The sum of those out of it.' })
  paidOut: number;

  @Field.list(TakingDto, { description: 'One entry for each type of tender that was used, but for `account`.' })
  takings: TakingDto[];

  @Field.integer({ example: 0, description: 'Account sales less their refunds. No money came in for them.' })
  accountSales: number;

  @Field.integer({ example: 12_500, description: 'The float, the cash takings and the cash movements together.' })
  expectedCash: number;

  @Field.integer({ nullable: true, example: 12_500 })
  countedCash: number | null;

  @Field.integer({ nullable: true, example: 0, description: 'Counted less expected. Null while it is open.' })
  difference: number | null;

  @Field.text({ nullable: true, description: 'Given at the closing.' })
  note: string | null;

  @Field.list(RecountDto)
  recounts: RecountDto[];

  @Field.id()
  openedBy: string;

  @Field.id({ nullable: true })
  closedBy: string | null;

  @Field.moment()
  createdAt: Date;

  @Field.moment({ nullable: true })
  closedAt: Date | null;
}

export class TillSessionsQuery extends PeriodQuery {
  @Field.choice(STATUSES, { optional: true })
  status?: Status;

  @Field.text({ optional: true, max: NAME.max })
  name?: string;

  @Field.id({ optional: true })
  location_id?: string;
}
