import { Field } from '../common/validation/index.js';
import { type Paper, PAPERS } from './sheets.js';

export const MAX_LABELS = 3000;

export class LabelsQuery {
  @Field.ids({ min: 1, max: 200, description: 'Printed in this order. An id may be repeated.' })
  product_ids: string[];

  @Field.integer({ min: 1, max: MAX_LABELS, default: 1, description: 'Of each product.' })
  copies: number;

  @Field.choice(PAPERS, {
    default: 'a4',
    description:
      '`a4` has 3 × 8 labels of 63.5 × 33.9 mm, and `letter` 3 × 10 of 2⅝ × 1 in. `roll` has one on each page.',
  })
  paper: Paper;

  @Field.integer({ min: 0, max: 29, default: 0, description: 'Labels already used on the first sheet, row by row.' })
  skip: number;

  @Field.integer({ optional: true, min: 32, max: 150, description: 'Of a label on a roll, 57 by default.' })
  width_mm?: number;

  @Field.integer({ optional: true, min: 20, max: 150, description: 'Of a label on a roll, 32 by default.' })
  height_mm?: number;

  @Field.integer({ optional: true, min: 200, max: 600, description: 'Of the printer of a roll, 203 by default.' })
  dpi?: number;
}
