import type { PageQuery } from '../paging/index.js';
import { Field } from '../validation/index.js';

const ID = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';

export interface ChangesQuery extends PageQuery {
  updated_since?: Date;
  cursor?: string;
}

/** The key of a record in a list of changes. */
export interface Position {
  id: string;
  locationId?: string;
}

/** A list's query, with the record after which its page begins. */
export type Resumed<Query> = Query & { after?: Position };

export const UpdatedSinceField = (): PropertyDecorator =>
  Field.moment({
    optional: true,
    description:
      'What has changed from this moment on, in the order of its ids whatever `sort` says. To miss nothing, pass the `nextUpdatedSince` of the last poll.',
  });

export const ChangesCursorField = (): PropertyDecorator =>
  Field.text({
    optional: true,
    pattern: { regex: new RegExp(`^\\d{1,13}(_${ID}){1,2}$`), meaning: 'a nextCursor from an earlier page' },
    description: 'With `updated_since`: the `nextCursor` of the previous page.',
  });
