import { Anchor, Avatar, Badge, Box, Checkbox, type CheckboxProps, Group, Text } from '@mantine/core';
import { IconPhoto } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAuth } from 'smart-shelf-sdk/react';
import { type Column, formatNumber, formatUnits, NOTHING, PagedTable, StatusBadge, usePage, usePrice } from '../kit';
import { useSelection } from './bulk/selection';
import { SelectionBar } from './bulk/selection-bar';
import type { Product, ProductsQuery } from './product';

function ProductName({ product }: { product: Product }): ReactNode {
  const { id, name, displayName, options, sku, status, images } = product;
  const values = Object.values(options).join(' · ');
  return (
    <Group gap="sm" wrap="nowrap">
      <Avatar src={images?.[0]?.sizes.small} alt="" radius="sm" imageProps={{ loading: 'lazy' }}>
        <IconPhoto size={18} stroke={1.5} aria-hidden />
      </Avatar>
      <Box miw={0} style={{ overflowWrap: 'anywhere' }}>
        <Anchor component={Link} to={`/products/${id}`} aria-label={displayName} display="block" size="sm" fw={500}>
          {name}
        </Anchor>
        <Text component="div" size="xs" c="dimmed">
          {status !== 'active' && (
            <Box component="span" me="xs">
              <StatusBadge status={status} />
            </Box>
          )}
          {values && (
            <Text span inherit fw={600} c="var(--mantine-color-text)" me="xs">
              {values}
            </Text>
          )}
          {sku}
        </Text>
      </Box>
    </Group>
  );
}

function Available({ product, suffix = '' }: { product: Product; suffix?: string }): ReactNode {
  const { inventory, reorderPoint, status, unit } = product;
  if (!product.tracksStock) return 'Not tracked';
  const available = inventory?.available ?? 0;
  if (status !== 'active' || available > (reorderPoint ?? 0)) return formatUnits(available, unit) + suffix;
  return available > 0 ? <Badge color="yellow">Low: {formatNumber(available)}</Badge> : <Badge color="red">Out</Badge>;
}

/** The selection is kept under `name`. */
export function ProductTable({ name, query }: { name: string; query: ProductsQuery }): ReactNode {
  const isStaff = useAuth().hasRole('employee');
  const priceOf = usePrice();
  const products = usePage('/products', { query: { ...query, expand: ['category', 'inventory', 'images'] } });
  const selection = useSelection(name);
  const selectedIds = new Set(selection.items.map(({ id }) => id));
  const shown = products.data?.items ?? [];
  const tick = (label: string, items: Product[]): CheckboxProps => ({
    'aria-label': label,
    checked: items.every(({ id }) => selectedIds.has(id)),
    onChange: ({ target }) => (target.checked ? selection.add(items) : selection.remove(items.map(({ id }) => id))),
  });

  const ticks: Column<Product> = {
    header: 'Selected',
    head: <Checkbox {...tick('Select all on this page', shown)} />,
    cell: (product) => <Checkbox {...tick(`Select ${product.displayName}`, [product])} />,
    width: 40,
  };
  const columns: Column<Product>[] = [
    ...(isStaff ? [ticks] : []),
    { header: 'Product', cell: (product) => <ProductName product={product} /> },
    {
      header: 'Categories',
      secondary: true,
      cell: ({ categories = [] }) => categories.map(({ name }) => name).join(', ') || NOTHING,
    },
    {
      header: 'Price',
      numeric: true,
      cell: (product) => (
        <>
          {priceOf(product.price, product.pricePer, product.unit)}
          <Box hiddenFrom="sm" fz="xs" c="dimmed">
            <Available product={product} suffix=" left" />
          </Box>
        </>
      ),
    },
    { header: 'Stock', numeric: true, secondary: true, cell: (product) => <Available product={product} /> },
  ];
  const isFiltered = Object.values(query).some((value) => value !== undefined);
  return (
    <>
      <PagedTable
        label="Products"
        query={products}
        columns={columns}
        empty={isFiltered ? 'No product matches.' : 'There are no products yet.'}
      />
      <SelectionBar selection={selection} query={query} total={products.data?.pagination.total ?? 0} />
    </>
  );
}
