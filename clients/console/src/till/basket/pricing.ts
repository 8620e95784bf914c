import { useQuery } from '@tanstack/react-query';
import type { Schemas } from 'smart-shelf-sdk';
import { api, newId } from '../../kit';
import { type Basket, type Discount, type Line, quantityProblem } from './basket';

type Order = Schemas['CreateOrderDto'];
type Quote = Schemas['OrderQuoteDto'];

export interface Priced {
  /** What was quoted, and so what a sale must send to cost the same. */
  order: Order;
  quote: Quote;
}

export interface Pricing {
  /** While a change is being priced, this is the price from before it. */
  priced?: Priced;
  isCurrent: boolean;
  error: Error | null;
}

export function orderLineOf({ product, quantity, unitPrice }: Line): Order['lines'][number] {
  return { productId: product.id, quantity: Number(quantity), unitPrice };
}

export function orderOf({ lines, customer, couponCode }: Basket, locationId: string): Order {
  return {
    lines: lines.filter((line) => !quantityProblem(line)).map(orderLineOf),
    locationId,
    customerId: customer?.id,
    couponCode: couponCode ?? undefined,
  };
}

export function amountOf(discount: Discount, subtotal: number): number {
  if ('amount' in discount) return Math.min(discount.amount, subtotal);
  return Math.round((subtotal * Math.round(discount.percent * 100)) / 10_000);
}

/** A key of its own keeps the SDK from resuming an earlier quote, whose prices may be old. */
async function quoted(order: Order): Promise<Priced> {
  return { order, quote: await api.post('/order-quotes', { body: order, idempotencyKey: newId() }) };
}

/** A typed discount takes the place of a coupon or a promotion, so it is sent only where it saves more. */
export async function price(order: Order, typed: Discount | null): Promise<Priced> {
  const plain = await quoted(order);
  const discount = typed ? amountOf(typed, plain.quote.subtotal) : 0;
  return discount > plain.quote.discount ? quoted({ ...order, couponCode: undefined, discount }) : plain;
}

export function usePricing(basket: Basket, locationId: string): Pricing {
  const order = orderOf(basket, locationId);
  const hasGoods = order.lines.length > 0;
  const { data, error, isFetching, isPlaceholderData } = useQuery<Priced>({
    queryKey: ['price', basket.id, order, basket.discount],
    queryFn: () => price(order, basket.discount),
    enabled: hasGoods,
    placeholderData: (previous, query) => (hasGoods && query?.queryKey[1] === basket.id ? previous : undefined),
    gcTime: 0,
    // A total that has been read out to the customer must not change unnoticed.
    refetchOnWindowFocus: false,
  });
  return { priced: data, isCurrent: data !== undefined && !error && !isFetching && !isPlaceholderData, error };
}
