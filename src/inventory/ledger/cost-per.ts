import { ValidationError } from '../../common/errors/index.js';
import { MAX_UNITS_PER_PRICE } from '../../common/money.js';
import { Field, type FieldOptions } from '../../common/validation/index.js';

export function CostPerField(options: FieldOptions = {}): PropertyDecorator {
  return Field.integer({
    min: 1,
    max: MAX_UNITS_PER_PRICE,
    example: 1,
    description: `The units that \`unitCost\` buys${options.optional ? ', 1 by default' : ''}.`,
    ...options,
  });
}

/** @throws ValidationError */
export function checkCostPer({ unitCost, costPer }: { unitCost?: number; costPer?: number }, path = ''): void {
  if (costPer !== undefined && unitCost === undefined)
    throw new ValidationError({ field: `${path}costPer`, message: `${path}costPer needs a unitCost beside it` });
}
