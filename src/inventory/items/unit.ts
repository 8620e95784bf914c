import { Field } from '../../common/validation/index.js';

export const UnitField = (): PropertyDecorator =>
  Field.text({ example: 'each', description: "What the product's quantities count, such as `each` or `g`." });
