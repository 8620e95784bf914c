import { ChangesCursorField, UpdatedSinceField } from '../../common/changes/index.js';
import { type Format, FormatField, LIST_FILES } from '../../common/http/index.js';
import { PageQuery } from '../../common/paging/index.js';
import { Field, IgnoresReadOnlyFieldsOf } from '../../common/validation/index.js';
import { DisplayNameField } from '../items/display-name.js';
import { MAX_QUANTITY } from '../items/item-ref.dto.js';
import { UnitField } from '../items/unit.js';
import { AllowShortField } from '../ledger/allow-short.js';
import { CostPerField } from '../ledger/cost-per.js';
import { LotField, type LotRefDto, LotStockDto, SerialsField } from '../lots/lots.dto.js';

const INCOMING = { example: 24, description: 'Ordered from suppliers, and not yet received.' };

export const MAX_BIN_LENGTH = 50;
const BIN = {
  nullable: true,
  max: MAX_BIN_LENGTH,
  example: 'A-03-2',
  description: 'Where in the location it is kept.',
};

export class StockDto {
  @Field.integer({ example: 10 })
  onHand: number;

  @Field.integer({ example: 2, description: 'Held for orders that have not shipped.' })
  reserved: number;

  @Field.integer({ example: 8, description: 'What can be ordered.' })
  available: number;
}

export class LocationStockDto extends StockDto {
  @Field.id()
  locationId: string;

  @Field.text({ example: 'MAIN' })
  code: string;

  @Field.text(BIN)
  bin: string | null;

  @Field.integer(INCOMING)
  incoming: number;

  @Field.integer({
    example: 450,
    description: 'The cost of `costPer` units. Stock that comes in without a cost of its own gets this one.',
  })
  averageCost: number;

  @CostPerField()
  costPer: number;
}

export class ProductInventoryDto extends StockDto {
  @Field.id()
  productId: string;

  @Field.integer(INCOMING)
  incoming: number;

  @Field.integer({
    optional: true,
    example: 0,
    description: 'With lots: on hand, but past its date, and so not available.',
  })
  expired?: number;

  @Field.list(LotStockDto, { optional: true, description: 'With lots: those on hand, the first to expire first.' })
  lots?: LotStockDto[];

  @Field.list(LocationStockDto)
  locations: LocationStockDto[];
}

export class LevelDto {
  @Field.id()
  productId: string;

  @Field.text({ example: 'MUG-01' })
  sku: string;

  @Field.text({ example: 'Enamel mug' })
  name: string;

  @DisplayNameField()
  displayName: string;

  @UnitField()
  unit: string;

  @Field.id()
  locationId: string;

  @Field.text({ example: 'MAIN' })
  code: string;

  @Field.text(BIN)
  bin: string | null;

  @Field.integer({ example: 10 })
  onHand: number;

  @Field.integer({
    nullable: true,
    example: 2,
    description: 'Null with `as_of`: the ledger records only what is on hand.',
  })
  reserved: number | null;

  @Field.integer({ nullable: true, example: 8, description: 'Null with `as_of`.' })
  available: number | null;

  @Field.integer({ ...INCOMING, nullable: true })
  incoming: number | null;

  @Field.integer({ nullable: true, example: 5 })
  reorderPoint: number | null;

  @Field.integer({
    nullable: true,
    example: 1896080400000,
    description: 'Comparable with that of the event `stock_changed`. Null with `as_of`.',
  })
  version: number | null;
}

export class LevelsQuery extends PageQuery {
  @Field.choice(['sku', 'name', 'on_hand', 'bin'], { default: 'sku' })
  sort: 'sku' | 'name' | 'on_hand' | 'bin';

  @Field.id({ optional: true })
  location_id?: string;

  @Field.id({ optional: true })
  product_id?: string;

  @Field.flag({
    optional: true,
    description: "Levels whose available stock is at or below the product's reorder point.",
  })
  low_stock?: boolean;

  @Field.moment({ optional: true, endOfDay: true, description: 'Stock at this moment, or at the end of this date.' })
  as_of?: Date;
}

export class LevelsListQuery extends LevelsQuery {
  @UpdatedSinceField()
  updated_since?: Date;

  @ChangesCursorField()
  cursor?: string;

  @FormatField(LIST_FILES)
  format?: Format;
}

export class SetBinDto {
  @Field.text(BIN)
  bin: string | null;

  @Field.id({ optional: true })
  locationId?: string;
}

@IgnoresReadOnlyFieldsOf(ProductInventoryDto)
export class SetStockDto {
  @Field.integer({ min: 0, max: MAX_QUANTITY, example: 25, description: 'At this one location, not the total of all.' })
  onHand: number;

  @Field.id({ optional: true })
  locationId?: string;

  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true })
  note?: string | null;

  @LotField('Required for a product that tracks lots: `onHand` is then that of this lot.')
  lot?: LotRefDto;

  @SerialsField('Required for a product that tracks serials: all that are at this location.')
  serials?: string[];

  @Field.text({ ...BIN, optional: true, description: 'Without it, the bin stays as it is.' })
  bin?: string | null;

  @AllowShortField()
  allowShort?: boolean;
}
