import { ChangesCursorField, UpdatedSinceField } from '../../common/changes/index.js';
import { PageQuery } from '../../common/paging/index.js';
import { Field } from '../../common/validation/index.js';

export class DeletedProductDto {
  @Field.id()
  id: string;

  @Field.text({ example: 'MUG-01', description: 'Another product may have it by now.' })
  sku: string;

  @Field.moment()
  deletedAt: Date;
}

export class DeletedProductsQuery extends PageQuery {
  @UpdatedSinceField()
  updated_since?: Date;

  @ChangesCursorField()
  cursor?: string;
}
