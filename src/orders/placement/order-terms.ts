import { type Caller, isStaff } from '../../common/http/index.js';
import type { Channel } from '../channel.js';
import type { CreateOrderDto } from './placement.dto.js';

/** What was chosen for an order, as against what was worked out. An edit prices the order again on these terms. */
export interface OrderTerms {
  discount?: number;
  shippingFee?: number;
  tax?: number;
  /** By line, with null where none was typed. */
  unitPrices?: (number | null)[];
  shippingMethodId?: string;
  locationId?: string;
  /** A customer placed it and named no location. */
  drawsOnAll?: true;
  hasTypedExpiry?: true;
  channel?: Channel;
}

type Pricing = Pick<OrderTerms, 'discount' | 'shippingFee' | 'tax' | 'unitPrices' | 'shippingMethodId'>;

export function pricingTermsOf({ discount, shippingFee, tax, lines, shippingMethodId }: CreateOrderDto): Pricing {
  const prices = lines.map(({ unitPrice }) => unitPrice ?? null);
  const unitPrices = prices.some((price) => price !== null) ? prices : undefined;
  return { discount, shippingFee, tax, unitPrices, shippingMethodId: shippingMethodId ?? undefined };
}

export function termsOf(caller: Caller, input: CreateOrderDto, isAtCounter: boolean): OrderTerms {
  const orderedBy = isStaff(caller) ? 'staff' : 'online';
  return {
    ...pricingTermsOf(input),
    channel: isAtCounter ? 'counter' : orderedBy,
    locationId: input.locationId,
    drawsOnAll: isStaff(caller) || input.locationId ? undefined : true,
    hasTypedExpiry: input.expiresAt ? true : undefined,
  };
}
