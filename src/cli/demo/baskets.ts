import { expecting } from './client.js';
import type { Dice } from './dice.js';
import type { Product } from './shop.js';

export interface Line {
  sku: string;
  quantity: number;
  serials?: string[];
}

/** What buyers pick from some products, each as often as its demand says. */
export class Baskets {
  private readonly shelf: Product[];

  constructor(
    private readonly dice: Dice,
    products: Product[],
  ) {
    this.shelf = products.flatMap((product) => Array<Product>(product.demand).fill(product));
  }

  /** Whoever finds a shelf empty chooses again, so that no scene of the story is lost. */
  async buy<Bought>(checkOut: (lines: Line[]) => Promise<Bought>): Promise<Bought> {
    return (await checkOut(this.fill()).catch(expecting('INSUFFICIENT_STOCK'))) ?? this.buy(checkOut);
  }

  private fill(): Line[] {
    const picked = new Set(Array.from({ length: this.dice.between(3, 6) }, () => this.dice.pick(this.shelf)));
    return [...picked].map((product) => ({ sku: product.sku, quantity: this.quantityOf(product) }));
  }

  private quantityOf({ price, aisle }: Product): number {
    if (aisle.isWeighed) return 5 * this.dice.between(40, 180);
    return this.dice.between(1, price < 600 ? 3 : price < 1500 ? 2 : 1);
  }
}
