import { useDraft } from '../../kit';
import type { Product } from '../product';

/** A product as it was when it was selected. Changes start from this, so a second try never raises a price twice. */
export type Selected = Pick<Product, 'id' | 'displayName' | 'name' | 'price' | 'status' | 'taxClass' | 'reorderPoint'>;

export interface Selection {
  name: string;
  items: Selected[];
  /** One that is selected already is taken as it is now. */
  add: (products: Selected[]) => void;
  remove: (ids: string[]) => void;
  clear: () => void;
}

function snapshotOf({ id, displayName, name, price, status, taxClass, reorderPoint }: Selected): Selected {
  return { id, displayName, name, price, status, taxClass, reorderPoint };
}

/** It outlives a reload, after which it holds the products that a change has not reached. */
export function useSelection(name: string): Selection {
  const [items, setItems, clear] = useDraft<Selected[]>(`selection:${name}`, []);
  return {
    name,
    items,
    add: (products) =>
      setItems((old) => [...new Map([...old, ...products].map((each) => [each.id, snapshotOf(each)])).values()]),
    remove: (ids) => setItems((old) => old.filter(({ id }) => !ids.includes(id))),
    clear,
  };
}
