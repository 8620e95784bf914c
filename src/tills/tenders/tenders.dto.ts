import { type Caller, isStaff } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import { Field, type FieldOptions } from '../../common/validation/index.js';
import { BOOKED_TYPES, type BookedType, type Tender, TENDER_TYPES, type TenderType } from './tender.entity.js';

const MAX_TENDERS = 20;

export class NewTenderDto {
  @Field.choice(TENDER_TYPES)
  type: TenderType;

  @Field.money({ min: 1, example: 5000, description: 'In minor units. For cash, what the buyer hands over.' })
  amount: number;

  @Field.text({ optional: true, nullable: true, description: "Such as the number on the terminal's slip." })
  reference?: string | null;
}

export function TendersField(options: FieldOptions & { min: number }): PropertyDecorator {
  return Field.list(NewTenderDto, { max: MAX_TENDERS, ...options });
}

export function TillField(): PropertyDecorator {
  return Field.id({ optional: true, description: 'The open till that the tenders go through.' });
}

/** What a manual payment and a refund may be told of how the money moves. */
export class TenderingDto {
  @TendersField({ optional: true, min: 1, description: 'How the money of a manual payment, or of its refund, moves.' })
  tenders?: NewTenderDto[];

  @TillField()
  tillSessionId?: string;
}

export class TenderDto {
  @Field.choice(BOOKED_TYPES)
  type: BookedType;

  @Field.integer({ example: 3998, description: 'Cash is without its change. Only `rounding` can be negative.' })
  amount: number;

  @Field.text({ nullable: true, description: 'Null for customers.' })
  reference: string | null;
}

/** What payments, refunds, sales and settlements show of their tenders. */
export class TenderedDto {
  @Field.list(TenderDto, { description: 'They come to exactly the amount. Empty where none were given.' })
  tenders: TenderDto[];

  @Field.integer({ example: 0, description: 'The cash to hand back.' })
  change: number;

  @Field.id({ nullable: true, description: 'Null for customers.' })
  tillSessionId: string | null;
}

/** @param tenders those of one payment, refund or settlement */
export function toTenderedDto(caller: Caller, tenders: Tender[]): TenderedDto {
  const sign = Math.sign(sumOf(tenders, ({ amount }) => amount));
  return {
    tenders: tenders.map(({ type, amount, reference }) => ({
      type,
      amount: sign * amount,
      reference: isStaff(caller) ? reference : null,
    })),
    change: sumOf(tenders, ({ change }) => change),
    tillSessionId: (isStaff(caller) ? tenders[0]?.tillSessionId : null) ?? null,
  };
}
