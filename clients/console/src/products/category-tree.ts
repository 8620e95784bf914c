import type { Schemas } from 'smart-shelf-sdk';

type Category = Schemas['CategoryDto'];

export interface PlacedCategory extends Category {
  /** From the top down, ending with the category itself. */
  trail: Category[];
  /** Such as `Kitchen › Mugs`. */
  path: string;
}

/** Each category, followed by its descendants. */
export function inTreeOrder(categories: Category[] = [], above: Category[] = []): PlacedCategory[] {
  return categories
    .filter(({ parentId }) => parentId === (above.at(-1)?.id ?? null))
    .flatMap((category) => {
      const trail = [...above, category];
      return [
        { ...category, trail, path: trail.map(({ name }) => name).join(' › ') },
        ...inTreeOrder(categories, trail),
      ];
    });
}
