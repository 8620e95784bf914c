import { Button, Group, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { MoneyInput, useAll, useSearchParam, useTypedParam } from '../kit';
import { inTreeOrder } from './category-tree';
import { type ProductsQuery, STATUS_CHOICES } from './product';

const SORTS: { value: string; label: string; query: ProductsQuery }[] = [
  { value: '', label: 'Name', query: {} },
  { value: 'cheapest', label: 'Lowest price', query: { sort: 'price' } },
  { value: 'dearest', label: 'Highest price', query: { sort: 'price', order: 'desc' } },
  { value: 'newest', label: 'Newest', query: { sort: 'created_at' } },
  { value: 'edited', label: 'Last edited', query: { sort: 'updated_at' } },
];
const STOCK_CHOICES = [
  { value: '', label: 'Any' },
  { value: 'true', label: 'In stock' },
  { value: 'false', label: 'Out of stock' },
];

function amountIn(text: string | null): number | undefined {
  return text && /^\d+$/.test(text) ? Number(text) : undefined;
}

/** What the address asks for. A value that makes no sense is ignored. */
export function useProductsQuery(): ProductsQuery {
  const [params] = useSearchParams();
  const [min, max] = [amountIn(params.get('min_price')), amountIn(params.get('max_price'))];
  return {
    search: params.get('search')?.trim() || undefined,
    category: params.get('category') || undefined,
    status: STATUS_CHOICES.find(({ value }) => value === params.get('status'))?.value,
    in_stock: [true, false].find((flag) => String(flag) === params.get('in_stock')),
    min_price: min,
    max_price: (max ?? 0) < (min ?? 0) ? undefined : max,
    ...SORTS.find(({ value }) => value === params.get('sort'))?.query,
  };
}

function ChoiceFilter({ name, label, data }: { name: string; label: string; data: typeof STOCK_CHOICES }): ReactNode {
  const [value = '', setValue] = useSearchParam(name);
  return <NativeSelect label={label} data={data} value={value} onChange={({ target }) => setValue(target.value)} />;
}

function PriceFilter({ name, label, least = 0 }: { name: string; label: string; least?: number }): ReactNode {
  const [text, type] = useTypedParam(name);
  const amount = amountIn(text);
  return (
    <MoneyInput
      label={label}
      value={amount}
      error={amount !== undefined && amount < least && 'Below the lowest price'}
      onChange={(typed) => type(String(typed ?? ''))}
    />
  );
}

export function ProductFilters(): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const [search, setSearch] = useTypedParam('search');
  const { category, status, in_stock, min_price, max_price } = useProductsQuery();
  const inUse = [category, status, in_stock, min_price, max_price].filter((value) => value !== undefined).length;
  const [isOpenOnPhone, { toggle }] = useDisclosure();
  const categories = inTreeOrder(useAll('/categories', {}).data).map(({ slug, path }) => ({
    value: slug,
    label: path,
  }));
  return (
    <Stack gap="xs">
      <Group gap="xs" wrap="nowrap">
        <TextInput
          type="search"
          aria-label="Search products"
          placeholder="Name, SKU or barcode"
          leftSection={<IconSearch size={16} aria-hidden />}
          maxLength={200}
          flex={1}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button variant="default" hiddenFrom="sm" aria-expanded={isOpenOnPhone} onClick={toggle}>
          {inUse > 0 ? `Filters (${inUse})` : 'Filters'}
        </Button>
      </Group>
      <SimpleGrid
        cols={{ base: 2, sm: 3, lg: isStaff ? 6 : 5 }}
        spacing="xs"
        visibleFrom={isOpenOnPhone ? undefined : 'sm'}
      >
        <ChoiceFilter name="category" label="Category" data={[{ value: '', label: 'All' }, ...categories]} />
        {isStaff && (
          <ChoiceFilter name="status" label="Status" data={[{ value: '', label: 'Any' }, ...STATUS_CHOICES]} />
        )}
        <ChoiceFilter name="in_stock" label="Stock" data={STOCK_CHOICES} />
        <PriceFilter name="min_price" label="Price from" />
        <PriceFilter name="max_price" label="Price to" least={min_price} />
        <ChoiceFilter name="sort" label="Sort by" data={SORTS.map(({ value, label }) => ({ value, label }))} />
      </SimpleGrid>
    </Stack>
  );
}
