import { ForbiddenError } from '../../common/errors/index.js';
import { type Caller, hasRole, restrictFields } from '../../common/http/index.js';
import { percentOf } from '../../common/money.js';
import type { CreateOrderDto } from './placement.dto.js';

/** @throws ForbiddenError */
export function checkFieldRights(caller: Caller, input: CreateOrderDto, maxDiscountPercent: number): void {
  restrictFields(caller, 'employee', input, 'customerId', 'expiresAt');
  restrictFields(caller, maxDiscountPercent > 0 ? 'employee' : 'manager', input, 'discount');
  restrictFields(caller, 'manager', input, 'shippingFee', 'tax');
  for (const line of input.lines) restrictFields(caller, 'manager', line, 'unitPrice');
}

/** @throws ForbiddenError */
export function checkDiscountRight(caller: Caller, discount: number, subtotal: number, maxPercent: number): void {
  const maxDiscount = percentOf(subtotal, maxPercent);
  if (discount > maxDiscount && !hasRole(caller, 'manager'))
    throw new ForbiddenError(`A discount above ${maxPercent}% needs the manager role.`, {
      field: 'discount',
      details: { maxDiscount, maxPercent },
    });
}
