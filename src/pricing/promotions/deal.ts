import { percentOf, shareAmong, sumOf } from '../../common/money.js';
import { refuse, type Result, succeed } from '../../common/result.js';
import type { Basket, QuoteProblem, Rules } from '../basket.js';
import type { Promotion } from './promotion.entity.js';

export interface PromotionOffer extends Pick<Promotion, 'id' | 'name' | 'kind' | 'value' | 'code' | 'minSubtotal'> {
  /** Those of the basket's products that it covers. */
  productIds: string[];
}

interface PricedLine {
  productId: string;
  total: number;
}

/** What an order saves. It has at most one promotion. */
export interface Deal {
  promotion: PromotionOffer | null;
  /** By line. */
  discounts: number[];
  isShippingFree: boolean;
}

const totalOf = ({ total }: PricedLine): number => total;

function spread(amount: number, lines: PricedLine[], covered: PricedLine[]): number[] {
  const shares = new Map(shareAmong(amount, covered, totalOf).map(({ part, share }) => [part, share]));
  return lines.map((line) => shares.get(line) ?? 0);
}

function whyNot({ minSubtotal, productIds }: PromotionOffer, subtotal: number): QuoteProblem | undefined {
  if (productIds.length === 0) return { kind: 'coupon_covers_nothing' };
  if (minSubtotal !== null && subtotal < minSubtotal) return { kind: 'coupon_below_minimum', minSubtotal, subtotal };
  return undefined;
}

/**
 * A promotion that saves nothing is not applied, so that it does not cost the buyer a use.
 *
 * @param shippingFeeAt what shipping would cost at a subtotal, which is what free shipping saves
 */
export function chooseDeal(
  lines: PricedLine[],
  { discount: typed, shippingFee: typedFee }: Basket,
  { coupon, promotions }: Rules,
  shippingFeeAt: (subtotal: number) => number,
): Result<Deal, QuoteProblem> {
  const subtotal = sumOf(lines, totalOf);
  if (typed !== undefined && typed > subtotal)
    return refuse({ kind: 'discount_exceeds_subtotal', discount: typed, subtotal });
  const problem = coupon && whyNot(coupon, subtotal);
  if (problem) return refuse(problem);

  const coveredBy = ({ productIds }: PromotionOffer): PricedLine[] => {
    const ids = new Set(productIds);
    return lines.filter(({ productId }) => ids.has(productId));
  };
  function savingOf(offer: PromotionOffer): number {
    if (offer.kind === 'free_shipping') return typedFee === undefined ? shippingFeeAt(subtotal - (typed ?? 0)) : 0;
    if (typed !== undefined) return 0;
    const [covered, value] = [sumOf(coveredBy(offer), totalOf), offer.value ?? 0];
    return offer.kind === 'percent' ? percentOf(covered, value) : Math.min(covered, value);
  }
  const [best] = (coupon && savingOf(coupon) > 0 ? [coupon] : promotions.filter((offer) => !whyNot(offer, subtotal)))
    .map((offer) => ({ offer, saving: savingOf(offer) }))
    .filter(({ saving }) => saving > 0)
    .sort((a, b) => b.saving - a.saving);

  const isShippingFree = best?.offer.kind === 'free_shipping';
  const discounts =
    best && !isShippingFree ? spread(best.saving, lines, coveredBy(best.offer)) : spread(typed ?? 0, lines, lines);
  return succeed({ promotion: best?.offer ?? null, discounts, isShippingFree });
}
