import { ForbiddenError, ValidationError } from '../../common/errors/index.js';
import { groupBy } from '../../common/group-by.js';
import { type Caller, hasRole, isStaff, restrictFields } from '../../common/http/index.js';
import { sumOf } from '../../common/money.js';
import type { Offer } from '../../products/index.js';
import type { OrderLine } from '../order-line.entity.js';
import type { Order } from '../order.entity.js';
import type { OrderTerms } from '../placement/order-terms.js';
import type { CreateOrderDto, NewOrderLineDto } from '../placement/placement.dto.js';
import type { EditedLineDto, EditOrderDto } from './editing.dto.js';

/** An order as an edit finds it. */
export interface Earlier {
  order: Order;
  lines: OrderLine[];
  terms: OrderTerms;
}

type WantedLine = EditedLineDto & { offer: Offer };
type TypedLine = Pick<OrderLine, 'productId' | 'quantity' | 'pricePer'> & { unitPrice?: number };

/** An order from before terms were stored cannot tell what was typed, so all that may have been is taken as typed. */
export function earlierOf(order: Order, lines: OrderLine[]): Earlier {
  const terms = order.terms ?? {
    unitPrices: lines.map(({ unitPrice }) => unitPrice),
    discount: order.discount > 0 && order.promotionName === null ? order.discount : undefined,
    shippingFee: order.shippingFee,
    shippingMethodId: order.shippingMethodId ?? undefined,
    locationId: order.locationId,
  };
  return { order, lines, terms };
}

/** @throws ForbiddenError */
export function checkEditRights(caller: Caller, { terms }: Earlier, input: EditOrderDto): void {
  // How much an employee may give is known only once the order is priced.
  restrictFields(caller, 'employee', input, 'discount', 'expiresAt', 'shippingAddress', 'note');
  restrictFields(caller, 'manager', input, 'shippingFee', 'tax');
  for (const line of input.lines) restrictFields(caller, 'manager', line, 'unitPrice');
  const { discount, shippingFee, tax, unitPrices, hasTypedExpiry } = terms;
  if (!isStaff(caller) && [discount, shippingFee, tax, unitPrices, hasTypedExpiry].some((term) => term !== undefined))
    throw new ForbiddenError('The shop set the terms of this order, so only its staff can edit it.');
  if (tax && !hasRole(caller, 'manager'))
    throw new ForbiddenError("The order's tax was typed for its present lines, so editing needs the manager role.");
}

function keptOrGiven<Value>(kept: Value | null | undefined, given: Value | null | undefined): Value | undefined {
  return (given === undefined ? kept : given) ?? undefined;
}

/**
 * A line that is unchanged keeps its own typed price, and any other takes the one that its product has.
 *
 * @throws ValidationError where the product has several, or its price now buys another number of units
 */
function withTypedPrices(before: TypedLine[], wanted: WantedLine[]): NewOrderLineDto[] {
  const byProduct = groupBy(before, ({ productId }) => productId);
  const unmatched = new Set(before);
  const matches = wanted.map(({ offer, quantity }) => {
    const same = byProduct.get(offer.id)?.find((line) => unmatched.has(line) && line.quantity === quantity);
    if (same) unmatched.delete(same);
    return same;
  });
  return wanted.map(({ offer, unitPrice: given, ...line }, index) => {
    if (given !== undefined) return { ...line, unitPrice: given ?? undefined };
    const [same, all] = [matches[index], byProduct.get(offer.id) ?? []];
    const left = same ? [same] : all.filter((earlier) => unmatched.has(earlier));
    const candidates = left.length > 0 ? left : all;
    const unitPrice = candidates[0]?.unitPrice;
    const isInDoubt = (earlier: TypedLine): boolean =>
      earlier.unitPrice !== unitPrice || (unitPrice !== undefined && earlier.pricePer !== offer.pricePer);
    if (!candidates.some(isInDoubt)) return { ...line, unitPrice };
    const field = `lines[${index}].unitPrice`;
    const message = `${field} must be given by a manager, since it is unclear which price of ${offer.sku} to keep`;
    throw new ValidationError({ field, message });
  });
}

/** @throws ForbiddenError when more units would go at a typed price than a manager gave it for */
function checkTypedUnits(before: TypedLine[], after: (TypedLine & { sku: string })[]): void {
  const keyOf = ({ productId, unitPrice }: TypedLine): string => `${productId} ${unitPrice}`;
  const [granted, asked] = [groupBy(before, keyOf), groupBy(after, keyOf)];
  for (const [index, line] of after.entries()) {
    if (line.unitPrice === undefined) continue;
    const unitsIn = (lines: Map<string, TypedLine[]>): number =>
      sumOf(lines.get(keyOf(line)) ?? [], ({ quantity }) => quantity);
    if (unitsIn(asked) > unitsIn(granted))
      throw new ForbiddenError(
        `The price of ${line.sku} was typed for ${unitsIn(granted)} units. More need the manager role.`,
        { field: `lines[${index}].quantity` },
      );
  }
}

/**
 * The request that would place the order as it is to be.
 *
 * @throws ValidationError, ForbiddenError
 */
export function requestFor(
  caller: Caller,
  earlier: Earlier,
  input: EditOrderDto,
  wanted: WantedLine[],
): CreateOrderDto {
  const { order, terms } = earlier;
  if (terms.tax && input.tax === undefined) {
    const message = 'tax was typed for the earlier lines. Send the new amount, or null to have it worked out';
    throw new ValidationError({ field: 'tax', message });
  }
  const before = earlier.lines.map((line, index) => ({ ...line, unitPrice: terms.unitPrices?.[index] ?? undefined }));
  const lines = withTypedPrices(before, wanted);
  if (!hasRole(caller, 'manager'))
    checkTypedUnits(
      before,
      wanted.map(({ offer, quantity }, index) => ({
        ...{ productId: offer.id, sku: offer.sku, pricePer: offer.pricePer, quantity },
        unitPrice: lines[index]?.unitPrice,
      })),
    );
  return {
    lines,
    locationId: terms.locationId,
    shippingAddress: keptOrGiven(order.shippingAddress, input.shippingAddress),
    note: keptOrGiven(order.note, input.note),
    discount: keptOrGiven(terms.discount, input.discount),
    shippingFee: keptOrGiven(terms.shippingFee, input.shippingFee),
    tax: keptOrGiven(terms.tax, input.tax),
    shippingMethodId: keptOrGiven(terms.shippingMethodId, input.shippingMethodId),
    couponCode: keptOrGiven(order.couponCode, input.couponCode),
    expectedTotal: input.expectedTotal,
  };
}

/** Whether a typed discount is no more than was given before, both as an amount and as a share of the goods. */
export function isWithinGranted({ order, terms }: Earlier, discount: number, subtotal: number): boolean {
  const granted = terms.discount ?? 0;
  return discount <= granted && BigInt(discount) * BigInt(order.subtotal) <= BigInt(granted) * BigInt(subtotal);
}
