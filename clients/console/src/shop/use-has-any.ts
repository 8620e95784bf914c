import type { ListPath } from 'smart-shelf-sdk';
import { usePage } from '../kit';

/** Whether a list has anything in it, or undefined until that is known. */
export function useHasAny(
  path: Extract<ListPath, '/products' | '/inventory/movements' | '/orders' | '/tax-rates' | '/shipping-methods'>,
): boolean | undefined {
  const { data } = usePage(path, { query: { limit: 1 } });
  return data && data.items.length > 0;
}
