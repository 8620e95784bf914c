import { Field } from '../../common/validation/index.js';

export const DisplayNameField = (): PropertyDecorator =>
  Field.text({ example: 'Enamel mug (blue)', description: "The product's name with its options." });
