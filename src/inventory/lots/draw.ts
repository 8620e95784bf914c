interface Units {
  productId: string;
  quantity: number;
}

/**
 * Takes what is wanted of each product from its sources, in their order.
 *
 * @returns the sources that gave something, with how much, and what is still missing
 */
export function draw<Source extends Units, Wanted extends Units>(
  sources: Source[],
  wanted: Wanted[],
): { taken: Source[]; missing: Wanted[] } {
  const left = new Map(wanted.map(({ productId, quantity }) => [productId, quantity]));
  const taken = sources.flatMap((source) => {
    const needed = left.get(source.productId) ?? 0;
    const quantity = Math.min(needed, source.quantity);
    left.set(source.productId, needed - quantity);
    return quantity > 0 ? [{ ...source, quantity }] : [];
  });
  const missing = wanted
    .map((units) => ({ ...units, quantity: left.get(units.productId) ?? 0 }))
    .filter(({ quantity }) => quantity > 0);
  return { taken, missing };
}
