import { completeOf, Field } from '../../common/validation/index.js';
import { LineUnitsDto, NamedLineDto } from '../orders.dto.js';

class ReturnTermsDto {
  @Field.flag({ example: true, description: 'Whether the units can be sold again.' })
  restock: boolean;

  @Field.text({ optional: true, nullable: true, max: 2000, multiline: true, description: 'Null for customers.' })
  note?: string | null;
}

export class ReturnedGoodsDto extends ReturnTermsDto {
  @Field.list(NamedLineDto, { min: 1, max: 1000 })
  lines: NamedLineDto[];

  @Field.id({
    optional: true,
    description: "Where to restock. By default at the till's location, and without a till where the units came from.",
  })
  locationId?: string;
}

export class ReturnDto extends completeOf(ReturnTermsDto) {
  @Field.id()
  id: string;

  @Field.id()
  orderId: string;

  @Field.list(LineUnitsDto)
  lines: LineUnitsDto[];

  @Field.id({ nullable: true, description: 'Who took it back. Null for customers.' })
  actorId: string | null;

  @Field.moment()
  createdAt: Date;
}
