import { Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'smart-shelf-sdk';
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

/** Searches the catalogue as the user types, hands over the chosen product with its stock, and is empty again. */
export function ProductSearch({
  onPick,
  ...props
}: PickerProps & { onPick: (product: Schemas['ProductDto']) => void }): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const { data, error } = usePage('/products', {
    query: { search: search || undefined, status: 'active', expand: ['inventory'], limit: 10 },
  });
  const products = data?.items ?? [];
  return (
    <Select
      label="Add a product"
      placeholder="Name, SKU or barcode"
      searchable
      selectFirstOptionOnChange
      value={null}
      searchValue={typed}
      onSearchChange={setTyped}
      filter={({ options }) => options}
      nothingFoundMessage="No product matches"
      error={error?.message}
      data={products.map(({ id, name, sku }) => ({ value: id, label: `${name} (${sku})` }))}
      onChange={(id) => {
        const product = products.find((candidate) => candidate.id === id);
        if (product) onPick(product);
        setTyped('');
      }}
      {...props}
    />
  );
}
