import { Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { OptionsOf, Schemas } from 'smart-shelf-sdk';
import { useAction } from './actions';
import { api } from './api';
import { useAll, usePage } from './queries';

type PickerProps = Omit<SelectProps, 'data'>;

/** Null means the default location. A shop that has only that one sees no field. */
export function LocationSelect(props: PickerProps): ReactNode {
  const { data: locations = [] } = useAll('/locations', {});
  if (locations.length < 2) return null;
  const placeholder = locations.find(({ isDefault }) => isDefault)?.name;
  return (
    <Select
      label="Location"
      placeholder={placeholder}
      data={locations.map(({ id, name }) => ({ value: id, label: name }))}
      {...props}
    />
  );
}

function searchFor(search: string): OptionsOf<'get', '/products'> {
  return { query: { search: search || undefined, status: 'active', expand: ['inventory'], limit: 10 } };
}

/** Searches the catalogue as the user types, hands over the chosen product with its stock, and is empty again. */
export function ProductSearch({
  onPick,
  ...props
}: PickerProps & { onPick: (product: Schemas['ProductDto']) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const { data, error, isPlaceholderData } = usePage('/products', searchFor(search));
  const products = data?.items ?? [];
  const pickTyped = useAction(async (text: string) => {
    const { items } = await api.page('/products', searchFor(text));
    const product = items.find(({ sku, barcode }) => sku.toLowerCase() === text.toLowerCase() || barcode === text);
    if (!product) throw new Error(`No product has the code ${text}. To find one by name, choose it from the list.`);
    onPick(product);
  });

  /** Enter never submits a form from here. While the options are those of an older search, only an exact code counts. */
  function takeEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const text = typed.trim();
    const isCurrent = text === search && data && !isPlaceholderData;
    if (!text || (isCurrent && event.currentTarget.getAttribute('aria-activedescendant'))) return;
    event.stopPropagation();
    setTyped('');
    pickTyped.mutate(text);
  }

  return (
    <Select
      label="Add a product"
      placeholder="Name, SKU or barcode"
      searchable
      value={null}
      searchValue={typed}
      onSearchChange={setTyped}
      onKeyDownCapture={takeEnter}
      filter={({ options }) => options}
      nothingFoundMessage="No product matches"
      error={error?.message}
      data={products.map(({ id, displayName, sku }) => ({ value: id, label: `${displayName} (${sku})` }))}
      onChange={(id) => {
        const product = products.find((candidate) => candidate.id === id);
        if (product) onPick(product);
        setTyped('');
      }}
      {...props}
    />
  );
}
