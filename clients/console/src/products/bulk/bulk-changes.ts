import { api, type Quantity } from '../../kit';
import { ifUnchanged, type Product } from '../product';
import { unlessGone } from './bulk-run';
import type { Selected, Selection } from './selection';

/** What is empty stays as it is. */
export interface BulkValues {
  pricing: '' | 'set' | 'raise' | 'lower';
  price: number | null;
  percent: Quantity;
  name: string;
  status: '' | Product['status'];
  taxClass: string;
  reorderPoint: Quantity;
  addCategoryId: string;
  removeCategoryId: string;
}

export const NO_CHANGES: BulkValues = {
  pricing: '',
  price: null,
  percent: '',
  name: '',
  status: '',
  taxClass: '',
  reorderPoint: '',
  addCategoryId: '',
  removeCategoryId: '',
};

const FIELD_NAMES = [
  ['price', 'price'],
  ['name', 'name'],
  ['status', 'status'],
  ['taxClass', 'tax class'],
  ['reorderPoint', 'stock warning'],
] as const;

export function newPrice({ pricing, price, percent }: BulkValues, old: number): number | undefined {
  if (pricing === '') return undefined;
  if (pricing === 'set') return price ?? undefined;
  const basisPoints = Math.round(Number(percent) * 100) * (pricing === 'raise' ? 1 : -1);
  return Math.round((old * (10_000 + basisPoints)) / 10_000);
}

async function changeFields(values: BulkValues, seen: Selected, selection: Selection): Promise<void> {
  const body = {
    price: newPrice(values, seen.price),
    name: values.name.trim() || undefined,
    status: values.status || undefined,
    taxClass: values.taxClass || undefined,
    reorderPoint: values.reorderPoint === '' ? undefined : Number(values.reorderPoint),
  };
  const path = { id: seen.id };
  const stored = await api.get('/products/{id}', { path });
  const due = FIELD_NAMES.filter(([field]) => body[field] !== undefined && body[field] !== stored[field]);
  const overtaken = due.find(([field]) => stored[field] !== seen[field]);
  if (overtaken) {
    // The other fields keep what was seen, since an earlier try may have changed them.
    selection.add([{ ...seen, [overtaken[0]]: stored[overtaken[0]] }]);
    throw new Error(`Its ${overtaken[1]} has changed since you selected it. Save again to change it all the same.`);
  }
  if (due.length > 0) await api.patch('/products/{id}', { path, headers: ifUnchanged(stored), body });
}

/** Doing this a second time changes nothing more. */
export async function changeProduct(values: BulkValues, seen: Selected, selection: Selection): Promise<void> {
  const { id } = seen;
  await changeFields(values, seen, selection);
  if (values.removeCategoryId) {
    const path = { id, categoryId: values.removeCategoryId };
    await api.delete('/products/{id}/categories/{categoryId}', { path }).catch(unlessGone);
  }
  if (values.addCategoryId)
    await api.post('/products/{id}/categories', { path: { id }, body: { categoryId: values.addCategoryId } });
}
