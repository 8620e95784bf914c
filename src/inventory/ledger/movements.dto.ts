import { onlyRow } from '../../common/database/index.js';
import { type Format, FormatField, LIST_FILES } from '../../common/http/index.js';
import { shareOf, sumOf } from '../../common/money.js';
import { LogQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';
import { ItemRefDto, MAX_QUANTITY } from '../items/item-ref.dto.js';
import { LotField, LotNameDto, type LotRefDto, SerialsField } from '../lots/lots.dto.js';
import { AllowShortField } from './allow-short.js';
import { CostPerField } from './cost-per.js';
import {
  MANUAL_REASONS,
  type Reason,
  REASONS,
  REFERENCE_TYPES,
  type ReferenceType,
  type StockMovement,
} from './stock-movement.entity.js';

export class MovementDto {
  @Field.id()
  id: string;

  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.id()
  locationId: string;

  @Field.object(LotNameDto, { nullable: true })
  lot: LotNameDto | null;

  @Field.texts({
    description: 'The ledger has an entry for each serial. The answer to a movement of several sums them.',
  })
  serials: string[];

  @Field.integer({ example: 10 })
  quantity: number;

  @Field.integer({ example: 10, description: 'On hand at the location after this movement.' })
  balanceAfter: number;

  @Field.choice(REASONS)
  reason: Reason;

  @Field.integer({
    example: 450,
    description: 'The cost of `costPer` units at which the stock moved, rounded. For a revaluation, the new average.',
  })
  unitCost: number;

  @CostPerField({ description: "As it was given with the cost, or else the product's `pricePer`." })
  costPer: number;

  @Field.integer({ example: 4500 })
  valueChange: number;

  @Field.integer({ example: 4500, description: 'The cost of all that is on hand at the location afterwards.' })
  valueAfter: number;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.id({ nullable: true })
  actorId: string | null;

  @Field.choice(REFERENCE_TYPES, { nullable: true })
  referenceType: ReferenceType | null;

  @Field.id({ nullable: true })
  referenceId: string | null;

  @Field.id({ nullable: true, description: 'The entry that this one undoes.' })
  reversesId: string | null;

  @Field.moment()
  createdAt: Date;
}

export function toMovementDto({ seq, lotId, serial, ...movement }: StockMovement): MovementDto {
  const { quantity, valueChange, balanceAfter, valueAfter, costPer } = movement;
  const [units, value] = quantity === 0 ? [balanceAfter, valueAfter] : [quantity, valueChange];
  return { ...movement, serials: serial ? [serial] : [], unitCost: shareOf(Math.abs(value), costPer, Math.abs(units)) };
}

/** The entries of one movement as one, under the id and with the balance of the last. */
export function toSummedDto(entries: StockMovement[]): MovementDto {
  const quantity = sumOf(entries, (entry) => entry.quantity);
  const valueChange = sumOf(entries, (entry) => entry.valueChange);
  const serials = entries.flatMap(({ serial }) => serial ?? []);
  return { ...toMovementDto({ ...onlyRow(entries.slice(-1)), quantity, valueChange }), serials };
}

export class StockChangeDto extends ItemRefDto {
  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true })
  note?: string | null;
}

export class CreateMovementDto extends StockChangeDto {
  @Field.integer({
    min: -MAX_QUANTITY,
    max: MAX_QUANTITY,
    example: 10,
    description: 'Positive for stock that comes in.',
  })
  quantity: number;

  @Field.choice(MANUAL_REASONS, { example: 'receipt' })
  reason: Reason;

  @Field.id({ optional: true })
  locationId?: string;

  @Field.money({
    optional: true,
    example: 450,
    description: 'For stock that comes in. By default, the average cost so far.',
  })
  unitCost?: number;

  @CostPerField({ optional: true })
  costPer?: number;

  @LotField()
  lot?: LotRefDto;

  @SerialsField()
  serials?: string[];

  @AllowShortField()
  allowShort?: boolean;
}

export class MovementsQuery extends LogQuery {
  @Field.id({ optional: true })
  product_id?: string;

  @Field.id({ optional: true })
  location_id?: string;

  @Field.choice(REASONS, { optional: true })
  reason?: Reason;

  @Field.id({ optional: true, description: 'The id of the order, transfer or other record that caused the movement.' })
  reference_id?: string;

  @FormatField(LIST_FILES)
  format?: Format;
}

export class CreateTransferDto extends StockChangeDto {
  @Field.id({ optional: true, description: 'Either end is the default location when it is left out.' })
  fromLocationId?: string;

  @Field.id({ optional: true })
  toLocationId?: string;

  @LotField('For a product that tracks lots. By default, the good lots that expire first.')
  lot?: LotRefDto;

  @SerialsField()
  serials?: string[];

  @Field.integer({ min: 1, max: MAX_QUANTITY, example: 5 })
  quantity: number;
}

export class TransferDto {
  @Field.id()
  id: string;

  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.id()
  fromLocationId: string;

  @Field.id()
  toLocationId: string;

  @Field.integer({ example: 5 })
  quantity: number;

  @Field.list(MovementDto)
  movements: MovementDto[];
}
