import { PageQuery } from '../../common/paging/index.js';
import { AddressDto, completeOf, Field, IgnoresReadOnlyFieldsOf, partialOf } from '../../common/validation/index.js';

class LocationFieldsDto {
  @Field.text({ max: 50, example: 'BACK-ROOM', description: 'Unique regardless of case.' })
  code: string;

  @Field.text({ example: 'Back room' })
  name: string;

  @Field.object(AddressDto, {
    optional: true,
    nullable: true,
    description: 'It is kept when it is left out, also by PUT.',
  })
  address?: AddressDto | null;
}

export class LocationDto extends completeOf(LocationFieldsDto) {
  @Field.id()
  id: string;

  @Field.flag({ description: 'Whether requests without a `locationId` mean this location.' })
  isDefault: boolean;

  @Field.moment()
  createdAt: Date;

  @Field.moment()
  updatedAt: Date;
}

@IgnoresReadOnlyFieldsOf(LocationDto)
export class SaveLocationDto extends LocationFieldsDto {}

@IgnoresReadOnlyFieldsOf(LocationDto)
export class PatchLocationDto extends partialOf(LocationFieldsDto) {}

export class LocationsQuery extends PageQuery {
  @Field.choice(['code', 'name', 'created_at'], { default: 'code' })
  sort: string;
}
