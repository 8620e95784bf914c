import { PageQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';
import { DisplayNameField } from '../items/display-name.js';
import { type Reason, REASONS, REFERENCE_TYPES, type ReferenceType } from '../ledger/stock-movement.entity.js';
import { MAX_CODE_LENGTH } from '../lots/lots.dto.js';

const SERIAL_STATUSES = ['in_stock', 'sold', 'discarded', 'returned_to_supplier', 'written_off', 'reversed'] as const;
export type SerialStatus = (typeof SERIAL_STATUSES)[number];

export class SerialDto {
  @Field.id()
  id: string;

  @Field.text({ example: 'SN-000417' })
  number: string;

  @Field.id()
  productId: string;

  @Field.text({ example: 'KETTLE-2' })
  sku: string;

  @DisplayNameField()
  displayName: string;

  @Field.choice(SERIAL_STATUSES, {
    description:
      'A `discarded` unit came back from its order without being restocked. A `reversed` one was booked in by mistake.',
  })
  status: SerialStatus;

  @Field.id({ nullable: true, description: 'The order that took it, while it is sold or discarded.' })
  orderId: string | null;

  @Field.id({ nullable: true, description: 'Where it is, while it is in stock.' })
  locationId: string | null;
}

export class SerialsQuery extends PageQuery {
  @Field.choice(['number'], { default: 'number' })
  sort: string;

  @Field.text({ optional: true, max: MAX_CODE_LENGTH, description: 'The whole number, in any case.' })
  number?: string;

  @Field.id({ optional: true })
  product_id?: string;

  @Field.id({ optional: true })
  location_id?: string;

  @Field.choice(SERIAL_STATUSES, { optional: true })
  status?: SerialStatus;
}

export class SerialStepDto {
  @Field.id({ nullable: true, description: 'Null for a return that was not restocked.' })
  movementId: string | null;

  @Field.choice(REASONS)
  reason: Reason;

  @Field.integer({
    example: 1,
    description: '1 as it came into stock, -1 as it left, and 0 for a return that was not restocked.',
  })
  quantity: number;

  @Field.id({ nullable: true })
  locationId: string | null;

  @Field.choice(REFERENCE_TYPES, { nullable: true })
  referenceType: ReferenceType | null;

  @Field.id({ nullable: true })
  referenceId: string | null;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.id({ nullable: true })
  actorId: string | null;

  @Field.moment()
  createdAt: Date;
}

export class SerialWithHistoryDto extends SerialDto {
  @Field.list(SerialStepDto, { description: 'The oldest first.' })
  history: SerialStepDto[];
}
