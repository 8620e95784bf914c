import { NewestFirstQuery, PageQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';
import { DisplayNameField } from '../items/display-name.js';
import { ItemRefDto, MAX_QUANTITY } from '../items/item-ref.dto.js';
import { UnitField } from '../items/unit.js';
import { AllowShortField } from '../ledger/allow-short.js';
import { LotField, LotNameDto, type LotRefDto, SerialsField } from '../lots/lots.dto.js';
import { COUNT_STATUSES, type CountStatus } from './stock-count.entities.js';

export class OpenCountDto {
  @Field.id({ optional: true })
  locationId?: string;

  @Field.id({
    optional: true,
    nullable: true,
    description: 'Lists only the products of this category and its descendants.',
  })
  categoryId?: string | null;

  @Field.text({ optional: true, nullable: true, max: 1000, multiline: true, example: 'Year end' })
  note?: string | null;
}

export class CountDto {
  @Field.id()
  id: string;

  @Field.choice(COUNT_STATUSES)
  status: CountStatus;

  @Field.id()
  locationId: string;

  @Field.id({ nullable: true })
  categoryId: string | null;

  @Field.text({ nullable: true })
  note: string | null;

  @Field.integer({ example: 120 })
  lineCount: number;

  @Field.integer({ example: 80 })
  countedLines: number;

  @Field.integer({ example: 3 })
  differingLines: number;

  @Field.moment()
  createdAt: Date;

  @Field.moment({ nullable: true })
  closedAt: Date | null;

  @Field.id({ nullable: true, description: 'Sheets of earlier releases name nobody.' })
  openedBy: string | null;

  @Field.id({ nullable: true, description: 'Who posted or cancelled it.' })
  closedBy: string | null;
}

export class PostCountDto {
  @AllowShortField()
  allowShort?: boolean;
}

export class CountsQuery extends NewestFirstQuery {
  @Field.choice(COUNT_STATUSES, { optional: true })
  status?: CountStatus;
}

export class CountEntryDto extends ItemRefDto {
  @Field.scan({
    optional: true,
    description:
      'In place of `productId` or `sku`: whatever `GET /scans` reads. With a case code, `quantity` counts cases.',
  })
  barcode?: string;

  @Field.integer({ min: 0, max: MAX_QUANTITY, example: 12 })
  quantity: number;

  @Field.choice(['set', 'add'], {
    default: 'set',
    description: '`add` is for scanning: it adds to what has been counted so far.',
  })
  mode: 'set' | 'add';

  @LotField()
  lot?: LotRefDto;

  @SerialsField('Required for a product that tracks serials. Those that no entry names count as missing.')
  serials?: string[];
}

export class CountEntriesDto {
  @Field.list(CountEntryDto, { min: 1, max: 1000 })
  entries: CountEntryDto[];
}

export class CountLineDto {
  @Field.id()
  id: string;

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

  @Field.object(LotNameDto, { nullable: true })
  lot: LotNameDto | null;

  @Field.text({ nullable: true, description: 'Each serial has a line of its own.' })
  serial: string | null;

  @Field.text({ nullable: true })
  bin: string | null;

  @Field.integer({
    example: 14,
    description: 'On hand by the books when the line was counted, or else when the sheet was opened.',
  })
  expected: number;

  @Field.integer({ nullable: true, example: 12 })
  counted: number | null;

  @Field.integer({ nullable: true, example: -2 })
  difference: number | null;

  @Field.flag({ description: 'Without a known cost, units that the count finds come in at none.' })
  hasCost: boolean;

  @Field.flag({ description: 'Stock moved between two scans, so the line is worth counting again with `set`.' })
  movedWhileScanning: boolean;

  @Field.moment({ nullable: true })
  countedAt: Date | null;
}

export class CountedDto {
  @Field.list(CountLineDto)
  lines: CountLineDto[];
}

export class CountLinesQuery extends PageQuery {
  @Field.choice(['sku', 'name', 'counted_at', 'bin'], { default: 'sku' })
  sort: string;

  @Field.choice(['counted', 'uncounted', 'differing'], { optional: true })
  only?: 'counted' | 'uncounted' | 'differing';
}
