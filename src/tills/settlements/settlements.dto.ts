import { MAX_PRICE } from '../../common/money.js';
import { Field } from '../../common/validation/index.js';
import { type NewTenderDto, TenderedDto, TendersField, TillField } from '../tenders/tenders.dto.js';

export class CreateSettlementDto {
  @TendersField({ min: 1, description: 'Of any type but `account`.' })
  tenders: NewTenderDto[];

  @TillField()
  tillSessionId?: string;

  @Field.integer({
    optional: true,
    min: -MAX_PRICE,
    max: MAX_PRICE,
    description:
      'By how much to lower the balance. By default, as much of it as the tenders cover. More than the balance is a deposit. With a negative amount, a manager pays the tenders out or takes a wrong settlement back.',
  })
  amount?: number;

  @Field.id({
    optional: true,
    description:
      'The settlement that this one undoes, which is allowed once. `amount` must be the opposite of its own.',
  })
  reversalOf?: string;

  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true })
  note?: string | null;
}

export class SettlementDto extends TenderedDto {
  @Field.id()
  id: string;

  @Field.id()
  customerId: string;

  @Field.integer({ example: 5000, description: 'By how much it lowered the balance.' })
  amount: number;

  @Field.integer({ example: 0, description: 'What the customer owed afterwards.' })
  balance: number;

  @Field.id({ nullable: true, description: 'The settlement that it undid.' })
  reversalOf: string | null;

  @Field.text({ example: 'USD' })
  currency: string;

  @Field.text({ nullable: true, description: 'Null for customers.' })
  note: string | null;

  @Field.id({ nullable: true, description: 'Who recorded it. Null for customers.' })
  actorId: string | null;

  @Field.moment()
  createdAt: Date;
}
