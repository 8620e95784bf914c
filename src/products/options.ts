import type { Product } from './product.entity.js';

/** A product's options in the order in which they were first given. */
export function optionsInOrder({
  options,
  optionOrder,
}: Pick<Product, 'options' | 'optionOrder'>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(options).sort(([a], [b]) => optionOrder.indexOf(a) - optionOrder.indexOf(b)),
  );
}
